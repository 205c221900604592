import type { LeadField } from '../api/types';
import type { ControlProps } from '../document/types';
import { labelsName, sourceOf } from './source';

/** A field as the owner sees it. Where labels come beside fetched values, they take its title: "City", "City (id)". */
export function withLabelsField<Described extends LeadField>(field: Described, control?: ControlProps): Described[] {
  const name = labelsName(field.name, control);
  if (!name) return [field];
  return [
    { ...field, name },
    { ...field, label: `${field.label} (${sourceOf(control)?.valueKey})` },
  ];
}
