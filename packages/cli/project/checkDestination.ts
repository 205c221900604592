import type { SettingField } from '@claspo/common/api/destinations';
import { isRecord } from '@claspo/common/utils/objects';
import { didYouMean, misspeltFrom, type Finding } from '../support/findings';

type Fault = Pick<Finding, 'cause' | 'fix'>;

const KINDS = ['list', 'message', 'data'];
const FUNCTIONS = ['deliver', 'lists', 'fields', 'check', 'missing'];
const KEYS = ['type', 'label', 'description', 'kind', 'settings', 'concurrency', 'takesCustomFields', ...FUNCTIONS];

const SETTING_TYPES: SettingField['type'][] = [
  'text',
  'url',
  'number',
  'boolean',
  'choice',
  'list',
  'emails',
  'headers',
];
const SETTING_KEYS = [
  'type',
  'label',
  'description',
  'placeholder',
  'required',
  'secret',
  'connection',
  'advanced',
  'default',
  'options',
];

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

function* misspeltKeys(object: object, valid: string[], place: string): Generator<Fault, void, void> {
  for (const key of Object.keys(object))
    if (misspeltFrom(key, valid))
      yield { cause: `${place} has the unknown key "${key}".`, fix: didYouMean(key, valid) };
}

function* settingFaults(name: string, field: unknown, hasLists: boolean): Generator<Fault, void, void> {
  const place = `The setting "${name}"`;
  if (!isRecord(field)) return yield { cause: `${place} must be an object with a type and a label.` };
  // A misspelt `secret` would show a key in the admin pages.
  yield* misspeltKeys(field, SETTING_KEYS, place);
  if (!SETTING_TYPES.includes(field.type as SettingField['type']))
    yield {
      cause: `${place} has the type ${JSON.stringify(field.type)}.`,
      fix: `Use one of: ${SETTING_TYPES.join(', ')}.`,
    };
  if (!isText(field.label)) yield { cause: `${place} has no label.` };
  if (field.type === 'choice' && !(Array.isArray(field.options) && field.options.length))
    yield { cause: `${place} has nothing to choose from.`, fix: 'Add options: [{ value, label }].' };
  if (field.type === 'list' && !hasLists)
    yield { cause: `${place} is a menu of lists, but nothing fills it.`, fix: 'Add lists() to the destination.' };
}

/** A saved key is kept from new addresses by asking for it again, and that needs both to be saved together. */
function* scopeFaults(fields: Record<string, unknown>): Generator<Fault, void, void> {
  const guarded = Object.entries(fields as Record<string, SettingField | undefined>).filter(
    ([, field]) => field?.type === 'url' || field?.type === 'headers' || field?.secret,
  );
  const [shared, own] = [true, false].map((isShared) => guarded.find(([, field]) => !!field?.connection === isShared));
  if (shared && own)
    yield {
      cause: `The setting "${shared[0]}" belongs to the connection, and "${own[0]}" does not.`,
      fix: 'Give all addresses and secrets "connection: true", or none of them.',
    };
}

function* faultsOf(definition: unknown): Generator<Fault, void, void> {
  if (!isRecord(definition))
    return yield {
      cause: 'This file does not export a destination.',
      fix: 'Write "export default defineDestination({ … })".',
    };
  const { type, label, kind, settings, concurrency = 1 } = definition;
  yield* misspeltKeys(definition, KEYS, 'The destination');
  if (!isText(type) || !/^[a-z][a-z\d-]{0,49}$/.test(type))
    yield {
      cause: `The destination's type is ${JSON.stringify(type)}.`,
      fix: 'Use lower-case letters, digits and hyphens, as in "my-crm".',
    };
  if (type === 'webhook') yield { cause: 'The type "webhook" cannot be replaced.', fix: 'Choose another type.' };
  if (!isText(label)) yield { cause: 'The destination has no label.' };
  if (!KINDS.includes(kind as string))
    yield {
      cause: `The destination's kind is ${JSON.stringify(kind)}.`,
      fix: 'Use "list" if it subscribes people, "message" if a person reads it, or else "data".',
    };
  if (!Number.isInteger(concurrency) || (concurrency as number) < 1)
    yield { cause: 'The destination’s concurrency must be a whole number from 1.' };
  for (const name of FUNCTIONS)
    if (typeof definition[name] !== 'function' && (name === 'deliver' || definition[name] !== undefined))
      yield { cause: `The destination's "${name}" must be a function.` };
  if (!isRecord(settings))
    return yield { cause: 'The destination has no settings.', fix: 'Write "settings: {}" if it needs none.' };
  for (const [name, field] of Object.entries(settings)) yield* settingFaults(name, field, !!definition.lists);
  yield* scopeFaults(settings);
}

/** The build checks no types, so it checks the definition itself. */
export const checkDestination = (definition: unknown, file: string): Finding[] =>
  [...faultsOf(definition)].map((fault) => ({ file, ...fault }));
