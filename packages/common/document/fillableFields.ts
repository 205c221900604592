import type { Manifest, Manifests, ValueType } from '../manifest/types';
import { own, toArray } from '../utils/objects';
import { fieldsOf, type Field } from './fieldsOf';
import type { Widget } from './types';

/** What a value from outside the widget has to be made into. A consent, files and a list take none. */
export type FillKind = ValueType | 'email' | 'date' | 'time' | 'tick' | 'consent';

function kindOf({ props, valueType }: Field, manifest: Manifest | undefined): FillKind {
  const type = manifest?.componentType;
  const formats = toArray(props.control?.validation?.validator).map((name) => String(name).toUpperCase());
  if (type === 'CONSENT' || formats.includes('ACCEPTED')) return 'consent';
  if (type === 'CHECKBOX' || valueType === 'boolean') return 'tick';
  if (type === 'DATE' || type === 'CALENDAR') return 'date';
  if (type === 'TIME') return 'time';
  if (formats.includes('NUMBER') || formats.includes('INTEGER')) return 'number';
  if (formats.includes('EMAIL')) return 'email';
  return valueType;
}

export interface FillableField {
  nodeId: string;
  name: string;
  kind: FillKind;
  /** The parameter of the page's address that it starts with. */
  parameter?: string;
}

/** The address is written by whoever made the link, so it may agree to nothing in the visitor's name, and brings no markup. */
const NEVER_PREFILLED: FillKind[] = ['consent', 'tick', 'files', 'list', 'parts', 'richText'];

/** The fields outside lists, as the page API and prefill need them. */
export function fillableFields(widget: Pick<Widget, 'document'>, manifests: Manifests): FillableField[] {
  return fieldsOf(widget, manifests)
    .filter(({ name, path }) => name === path)
    .map((field) => {
      const kind = kindOf(field, own(manifests, field.node.name));
      const prefill = field.props.control?.prefill;
      const parameter = typeof prefill === 'string' && !NEVER_PREFILLED.includes(kind) ? prefill.trim() : '';
      return { nodeId: field.node.id, name: field.name, kind, parameter: parameter || undefined };
    });
}
