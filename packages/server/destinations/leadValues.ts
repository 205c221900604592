import { describeAnswer } from '@claspo/common/answers/describeAnswer';
import type { Mapping } from '@claspo/common/api/destinations';
import type { Lead } from '@claspo/common/api/types';
import { readAnswer, type AnswerPart } from '@claspo/common/document/answerParts';
import { describeFile, isFileList } from '@claspo/common/files/types';
import { richTextToPlain } from '@claspo/common/richText/richTextToPlain';
import { looksLikeRichText } from '@claspo/common/richText/writeRichText';
import { isRecord, own } from '@claspo/common/utils/objects';
import type { Answer } from './defineDestination';
import type { FormField } from './formFields';

/** What can be mapped besides answers. After the `$` comes a path in the lead, which has its `widget` here. */
export const FACTS: Record<string, string> = {
  $email: 'Email address',
  $language: 'Language',
  $createdAt: 'Time of sign-up',
  $id: 'Lead ID',
  '$widget.name': 'Widget',
  '$variant.name': 'Variant',
  '$prize.label': 'Prize',
  '$prize.code': 'Prize code',
  '$prize.id': 'Prize ID',
  '$source.page': 'Page',
  '$source.referrer': 'Referrer',
  '$source.device': 'Device',
  '$source.utm.source': 'UTM source',
  '$source.utm.medium': 'UTM medium',
  '$source.utm.campaign': 'UTM campaign',
  '$source.utm.term': 'UTM term',
  '$source.utm.content': 'UTM content',
};

const isBlank = (value: unknown): boolean => value == null || value === '' || (Array.isArray(value) && !value.length);

const readPath = (root: unknown, path: string): unknown =>
  path.split('.').reduce((value, key) => (isRecord(value) ? own(value, key) : undefined), root);

/** A path also reaches into an answer of several parts, as `address.city` does. The whole of one is mapped as text. */
export function mappedValues(
  mapping: Mapping,
  lead: Lead,
  widget: { name: string },
  fields: FormField[] = [],
): Record<string, unknown> {
  const read = (ours: string): unknown =>
    own(FACTS, ours)
      ? readPath({ ...lead, widget }, ours.slice(1))
      : (describeAnswer(
          own(lead.data, ours),
          fields.find(({ name }) => name === ours),
          '; ',
        ) ??
        readAnswer(lead.data, ours) ??
        readPath(lead.data, ours) ??
        readPath({ prize: lead.prize }, ours));
  const values = Object.entries(mapping).map(([theirs, ours]) => [theirs, read(ours)] as const);
  return Object.fromEntries(values.filter(([, value]) => !isBlank(value)));
}

function textOf(value: unknown, options?: FormField['options']): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map((item) => textOf(item, options)).join(value.some(isRecord) ? '\n' : ', ');
  if (!isRecord(value)) return options?.get(String(value)) || String(value);
  const parts = Object.entries(value).filter(([, part]) => !isBlank(part));
  return parts
    .map(
      ([name, part]) =>
        `${name}: ${typeof part === 'string' && looksLikeRichText(part) ? richTextToPlain(part) : textOf(part)}`,
    )
    .join(', ');
}

/** An answer from an earlier step, to a field that a later release no longer has, comes last under its name. */
export function answersOf(fields: FormField[], { data }: Lead): Answer[] {
  const names = new Set([...fields.map(({ name }) => name), ...Object.keys(data)]);
  return [...names].flatMap((name) => {
    const value = own(data, name);
    if (isBlank(value)) return [];
    const field = fields.find((known) => known.name === name);
    const { label = name, valueType = 'any', options } = field ?? {};
    const shown =
      valueType === 'files' && isFileList(value)
        ? value.map(({ name, expired }) => describeFile({ name, expired }))
        : value;
    return { name, label, valueType, value, text: describeAnswer(value, field) ?? textOf(shown, options) };
  });
}

/** A message shows the prize below the answers. */
export function prizeAnswers({ prize }: Lead): Answer[] {
  return Object.entries({ 'prize.label': prize?.label, 'prize.code': prize?.code }).flatMap(([name, text]) =>
    text ? { name, label: FACTS[`$${name}`] ?? name, valueType: 'text', value: text, text } : [],
  );
}

const EXAMPLES: Record<string, unknown> = {
  number: 1,
  boolean: true,
  choices: ['example'],
  list: [],
  files: [],
  richText: '<p>example</p>',
};

function examplePart({ type, options: [option] = [] }: AnswerPart): unknown {
  if (type === 'choices') return option ? [option.value] : [];
  return type === 'date' ? '2030-01-31' : (option?.value ?? 'example');
}

function exampleOf({ name, valueType, options, isPhone, parts }: FormField, email: string): unknown {
  if (parts) return Object.fromEntries(parts.map((part) => [part.name, examplePart(part)]));
  const [choice] = options.keys();
  if (choice) return valueType === 'choices' ? [choice] : choice;
  if (isPhone) return '+12025550147';
  return EXAMPLES[valueType] ?? (/mail/i.test(name) ? email : 'example');
}

/** Has the widget's own fields, so that a receiver can be set up from a test. */
export function exampleLead(fields: FormField[], createdAt: string, email = 'visitor@example.com'): Lead {
  const submitted = fields.filter(({ isSubmitted }) => isSubmitted);
  return {
    id: 'test',
    data: Object.fromEntries(submitted.map((field) => [field.name, exampleOf(field, email)])),
    language: 'en',
    createdAt,
    updatedAt: createdAt,
    revision: 1,
    source: null,
    release: 'test',
    status: 'active',
    confirmedAt: null,
    email,
    consents: Object.fromEntries(
      submitted.filter(({ isConsent }) => isConsent).map(({ name, label }) => [name, label]),
    ),
  };
}
