import { parsePath } from '@claspo/common/document/propPath';
import type { ControlOption } from '@claspo/common/document/types';
import type { MappedPart, PaneControls } from '@claspo/common/manifest/controls';
import type { Manifest } from '@claspo/common/manifest/types';
import { isRecord } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';
import type { Change, ContactMappingOption, ControlContext } from '../../types';
import { alphabeticPath, newOption, toStored } from './editOptions';

/** A stored name, or one of the integrator's, may be a number. */
export const isSameName = (name: unknown, other: unknown): boolean => other != null && textOf(name) === textOf(other);

export function fitsComponent(contact: ContactMappingOption, manifest: Manifest | undefined): boolean {
  if (!isRecord(contact)) return false;
  const types = manifest?.mappingTypes;
  const isOfType = !contact.type || !types?.length || types.includes(contact.type);
  return isOfType && (contact.componentNames?.includes(manifest?.name ?? '') ?? true);
}

/** The answers that a contact field takes, as options. */
export function optionsOfContact({ values = [] }: ContactMappingOption): ControlOption[] {
  return Object.entries(values ?? []).map(([key, given]) => {
    const keyed = Array.isArray(values) ? undefined : key;
    const item = typeof given === 'object' ? given : { label: String(given), value: keyed };
    const label = item.label ?? item.name;
    const exportId = textOf(item.exportId ?? item.value ?? item.id ?? keyed ?? label);
    return { ...newOption(label ?? exportId), exportId };
  });
}

/** What changes, besides `control.name`, when a field leaves the contact field `from` and takes the name of `to`. */
export function mappingChanges(
  { params, get }: ControlContext<unknown, PaneControls['INTEGRATION_FIELD_MAPPING']>,
  name: string,
  from: ContactMappingOption | undefined,
  to: ContactMappingOption | undefined,
): Change[] {
  const write = (part: MappedPart, value: unknown): Change[] => {
    const path = params[`${part}PropPath`];
    return path ? [[path, value]] : [];
  };
  const rulePath = (key: string): string[] => [...parsePath(params.validationPropPath ?? 'control,validation'), key];
  const options = to ? optionsOfContact(to) : [];
  const sortPath = params.optionsAlphabeticSortPropPath;
  const placeholder = to?.placeholder ?? to?.label;
  return [
    ...Object.keys(from?.validation ?? {}).map((key): Change => [rulePath(key), undefined]),
    ...Object.entries(to?.validation ?? {}).map(([key, rule]): Change => [rulePath(key), rule]),
    ...(get('control,integrationName') ? [['control,integrationName', name] satisfies Change] : []),
    ...write('integrationName', name),
    ...write('fieldName', name),
    ...write('groupName', to?.group),
    ...write('fieldType', to?.type),
    // Texts and options stay when a field is only renamed.
    ...(to?.label ? write('label', to.label) : []),
    ...(placeholder ? write('placeholder', placeholder) : []),
    ...(options.length ? write('options', toStored(options)) : []),
    ...(options.length && sortPath ? [[alphabeticPath(sortPath), false] satisfies Change] : []),
  ];
}
