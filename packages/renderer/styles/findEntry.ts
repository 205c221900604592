import type { ElementStyles, Environment, NodeProps } from '@claspo/common/document/types';

/** The style entries of one `cl-element` as a single one: that of the environment over that of `styles`. */
export function findEntry(props: NodeProps, environment: Environment, name: string): ElementStyles {
  const { styles, adaptiveStyles } = props;
  const [common, adaptive] = [styles, adaptiveStyles?.[environment] ?? adaptiveStyles?.desktop].map((list) =>
    list?.find(({ element }) => element === name),
  );
  return {
    element: name,
    classes: `${common?.classes ?? ''} ${adaptive?.classes ?? ''}`,
    params: { ...common?.params, ...adaptive?.params },
    styleAttributes: { ...common?.styleAttributes, ...adaptive?.styleAttributes },
    placeholderStyleAttributes: { ...common?.placeholderStyleAttributes, ...adaptive?.placeholderStyleAttributes },
  };
}
