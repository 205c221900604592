import type { SettingField, ShownSettings } from '@claspo/common/api/destinations';
import { mapValues } from '@claspo/common/utils/mapValues';
import { isRecord, own } from '@claspo/common/utils/objects';
import { HttpError } from '../http/HttpError';
import type { AnyDestination, SettingFields } from './defineDestination';
import { readSetting, SettingError } from './readSetting';

export type Settings = Record<string, unknown>;

/** A secret that only signs, and so goes to no address. Popsmith makes it, and the owner needs to see it. */
export const SIGNING_SECRET = 'signingSecret';

export const isSecret = ({ secret, type }: SettingField): boolean => !!secret || type === 'headers';

export const fieldsOfType = (definition: AnyDestination): SettingFields => definition.settings as SettingFields;

export const connectionFields = (fields: SettingFields): SettingFields =>
  Object.fromEntries(Object.entries(fields).filter(([, field]) => field.connection));

/** Stored settings, later ones over earlier ones. */
export const parseSettings = (...stored: (string | null | undefined)[]): Settings =>
  Object.assign({}, ...stored.map((json) => JSON.parse(json ?? '{}') as Settings)) as Settings;

export const withDefaults = (fields: SettingFields, settings: Settings): Settings =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, settings[name] ?? field.default]));

/** Parts settings into the connection's and the destination's own. */
export function splitSettings(fields: SettingFields, settings: Settings): { shared: Settings; own: Settings } {
  const where = (isShared: boolean): Settings =>
    Object.fromEntries(Object.entries(settings).filter(([name]) => !!fields[name]?.connection === isShared));
  return { shared: where(true), own: where(false) };
}

function withoutPassword(address: string): string {
  const url = new URL(address);
  if (!url.password) return address;
  url.password = '***';
  return url.href;
}

/** Only what `fields` declare is shown, so nothing is for a type that the build no longer has. */
export function showSettings(fields: SettingFields, settings: Settings): ShownSettings {
  const shown: ShownSettings = { settings: {}, savedSecrets: [] };
  for (const [name, field] of Object.entries(fields)) {
    const value = settings[name];
    if (value == null) continue;
    if (isSecret(field)) shown.savedSecrets.push(name);
    if (field.type === 'headers') shown.settings[name] = mapValues(value as Settings, () => null);
    else if (!isSecret(field)) shown.settings[name] = field.type === 'url' ? withoutPassword(value as string) : value;
  }
  return shown;
}

export function refuseSettings(errors: Record<string, string>, fields: SettingFields = {}): never {
  const causes = Object.entries(errors).map(([name, message]) => `${own(fields, name)?.label ?? name}: ${message}`);
  throw new HttpError(422, causes.join(' '), { errors });
}

/** Whether `given` relies on the saved value of a secret. */
function keepsSecret(field: SettingField, given: unknown): boolean {
  if (given === undefined || given === '') return true;
  return field.type === 'headers' && isRecord(given) && Object.values(given).some((value) => value === null);
}

export interface SettingsChange {
  saved: Settings;
  given: Settings;
  allowsPrivate: boolean;
  /** Settings that a draft may still lack. */
  mayLack?(field: SettingField): boolean;
}

/** Lays what was given over what is saved. Throws a 422 that names each setting at fault. */
export function changeSettings(fields: SettingFields, change: SettingsChange): Settings {
  const { saved, given, allowsPrivate, mayLack } = change;
  const errors = new Map<string, string>();
  const next: Settings = {};
  for (const name of Object.keys(given))
    if (!own(fields, name)) errors.set(name, `There is no such setting. There are: ${Object.keys(fields).join(', ')}.`);

  for (const [name, field] of Object.entries(fields)) {
    const value = given[name];
    const isShownUrl = field.type === 'url' && !!saved[name] && value === withoutPassword(saved[name] as string);
    const stays = value === undefined || isShownUrl || (value === '' && isSecret(field));
    try {
      const read = stays ? saved[name] : readSetting(field, value, { saved: saved[name], allowsPrivate });
      if (read != null) next[name] = read;
      else if (field.required && field.default === undefined && !mayLack?.(field)) errors.set(name, 'Fill this in.');
    } catch (error) {
      if (!(error instanceof SettingError)) throw error;
      errors.set(name, error.message);
    }
  }

  const hasMoved = Object.entries(fields).some(
    ([name, field]) =>
      field.type === 'url' && !errors.has(name) && (next[name] ?? field.default) !== (saved[name] ?? field.default),
  );
  for (const [name, field] of Object.entries(hasMoved ? fields : {}))
    if (isSecret(field) && name !== SIGNING_SECRET && saved[name] != null && keepsSecret(field, given[name]))
      errors.set(name, 'Enter this again, because the address has changed. What is saved goes to no new address.');

  if (errors.size) refuseSettings(Object.fromEntries(errors), fields);
  return next;
}

/** Runs the type's own check on complete settings. */
export function checkSettings(definition: AnyDestination, settings: Settings): void {
  const fields = fieldsOfType(definition);
  const found = definition.check?.(withDefaults(fields, settings) as never) ?? {};
  const errors = Object.entries(found).filter((entry): entry is [string, string] => !!entry[1]);
  if (errors.length) refuseSettings(Object.fromEntries(errors), fields);
}
