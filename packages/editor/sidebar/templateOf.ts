import { currentName } from '@claspo/common/document/followRenames';
import { entriesOf, findDifferences } from '@claspo/common/document/mobileStyles';
import { mergeProps } from '@claspo/common/document/resolveProps';
import type { ElementStyles, NodeProps } from '@claspo/common/document/types';
import type { Manifests, NodeTemplate } from '@claspo/common/manifest/types';
import { isRecord, own } from '@claspo/common/utils/objects';
import type { PanelEntry, PhoneCountries, PresetProps, PresetStyles } from '../config';

const PHONE = 'SysPhoneInputComponent';

/** The first entry of a list is the host's, also where the manifest has no list. Any other without a match is dropped. */
const withElements = (styles: PresetStyles, defaults: ElementStyles[] | undefined): ElementStyles[] =>
  styles.flatMap((entry, index) => {
    const element = entry?.element ?? defaults?.[index]?.element ?? (index === 0 ? 'host' : undefined);
    return element && isRecord(entry) ? { ...entry, element } : [];
  });

function presetProps(preset: PresetProps, { styles, adaptiveStyles }: NodeProps): NodeProps {
  const props = { ...preset } as NodeProps;
  if (Array.isArray(preset.styles)) props.styles = withElements(preset.styles, styles ?? adaptiveStyles?.desktop);
  for (const environment of ['desktop', 'mobile'] as const) {
    const list = preset.adaptiveStyles?.[environment];
    if (!Array.isArray(list)) continue;
    const defaults = adaptiveStyles?.[environment] ?? adaptiveStyles?.desktop ?? styles;
    props.adaptiveStyles = { ...props.adaptiveStyles, [environment]: withElements(list, defaults) };
  }
  // Else the manifest's mobile list would hide from phones what the preset sets for desktop.
  if (adaptiveStyles?.mobile && props.adaptiveStyles?.desktop && !props.adaptiveStyles.mobile)
    props.mobileStyles ??= findDifferences(entriesOf(adaptiveStyles.desktop), entriesOf(adaptiveStyles.mobile));
  return props;
}

const phoneProps = ({ initial, included, onlyIncluded }: PhoneCountries): NodeProps => ({
  control: {
    ...(initial && { country: initial }),
    ...(included?.length && { includedCountries: included, onlyIncludedCountries: !!onlyIncluded }),
  },
});

/** What pressing an entry adds. Its children may be entries themselves, or nodes. */
export function templateOf(
  entry: PanelEntry | NodeTemplate,
  manifests: Manifests,
  phone?: PhoneCountries,
): NodeTemplate {
  const written = 'componentName' in entry ? { ...entry.modelOverrides, name: entry.componentName } : entry;
  const { props: preset, children, ...rest } = written;
  const name = currentName(written.name, manifests);
  const props = presetProps(preset ?? {}, own(manifests, name)?.props ?? {});
  // Each node that is made from the entry needs an id of its own.
  Reflect.deleteProperty(rest, 'id');
  return {
    ...rest,
    name,
    props: name === PHONE && phone ? mergeProps(phoneProps(phone), props) : props,
    ...(children && { children: children.map((child) => templateOf(child, manifests, phone)) }),
  };
}
