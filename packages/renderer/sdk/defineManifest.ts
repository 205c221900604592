import type { NodeProps } from '@claspo/common/document/types';
import type { Manifest } from '@claspo/common/manifest/types';

/** Checks a manifest and infers its props: `class Mine extends WcElement<PropsOf<typeof manifest>>`. */
export const defineManifest = <Props extends NodeProps>(manifest: Manifest<Props>): Manifest<Props> => manifest;

/** Without NodeProps' open keys, so that a misspelt prop is a compile error. */
export type PropsOf<M> =
  M extends Manifest<infer Props>
    ? Props &
        Pick<
          NodeProps,
          'control' | 'styles' | 'adaptiveStyles' | 'mobileStyles' | 'hiddenOn' | 'handlers' | 'conditions'
        >
    : never;
