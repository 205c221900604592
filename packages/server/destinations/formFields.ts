import { partFields } from '@claspo/common/answers/describeAnswer';
import type { LeadField } from '@claspo/common/api/types';
import { withLabelsField } from '@claspo/common/choices/withLabelsField';
import { fieldsOf } from '@claspo/common/document/fieldsOf';
import { hidingDevices } from '@claspo/common/document/hiddenOn';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { Widget } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';

/** A field of a widget, as destinations need it. */
export interface FormField extends LeadField {
  /** What a choice submits → its label. */
  options: Map<string, string>;
  isConsent: boolean;
  isPhone: boolean;
  /** Of every visitor: a field that some device hides is not. */
  isRequired: boolean;
  /** False when its answer stays in the browser. */
  isSubmitted: boolean;
}

export interface Form {
  widget: Pick<Widget, 'document'>;
  manifests: Manifests;
}

/** A plain checkbox with such a name stands for a consent too. */
const CONSENT_NAME = /consent|newsletter|subscri|opt.?in|marketing|agree|gdpr/i;

const known = new WeakMap<Form, FormField[]>();

/** The label of a consent often holds a link. This only makes it readable: the result is still text to escape. */
const plainLabel = (label: unknown): string =>
  typeof label === 'string' ? label.replace(/<\/?[a-z][^<>]*>/gi, '').trim() : '';

function describe({ widget, manifests }: Form): FormField[] {
  const byName = new Map<string, FormField>();
  for (const { node, ancestors, name, path, props, valueType, parts, partSeparator } of fieldsOf(widget, manifests)) {
    if (name !== path || byName.has(name)) continue;
    const { content, control } = props;
    const options = sortedOptions(control).map((option) => [optionValue(option), plainLabel(option.label)] as const);
    const looksLikeConsent = valueType === 'boolean' && CONSENT_NAME.test(name);
    const field: FormField = {
      name,
      valueType,
      parts,
      partSeparator,
      label: plainLabel(content?.label) || name,
      options: new Map(options),
      isConsent: own(manifests, node.name)?.componentType === 'CONSENT' || looksLikeConsent,
      isPhone: valueType !== 'boolean' && /phone|mobile|\b(tel|sms|whatsapp)\b/i.test(`${node.name} ${name}`),
      isRequired: !!control?.validation?.required && !hidingDevices([...ancestors, node], manifests).length,
      isSubmitted: control?.submit !== false,
    };
    for (const one of withLabelsField(field, control)) byName.set(one.name, one);
  }
  return [...byName.values()];
}

/** In the form's order, and worked out once for a release. */
export function formFields(form: Form): FormField[] {
  if (!known.has(form)) known.set(form, describe(form));
  return known.get(form) as FormField[];
}

/** What a mapping can name: each field, followed by its parts. */
export const withPartFields = (fields: FormField[]): FormField[] =>
  fields.flatMap((field) => [
    field,
    ...partFields(field).map((part) => ({ ...field, parts: undefined, isPhone: false, ...part })),
  ]);
