import { isRecord } from '@claspo/common/utils/objects';
import type { EditorOptions, PhoneCountries } from '../config';
import type { ContactMappingOption } from '../pane/types';
import { readPanel } from '../sidebar/readPanel';

const PHONE_COUNTRIES_ID = 'COUNTRY_CODES_PRIORITY';

/** Options of ours that may stand in such a config too. Nothing that loads, saves or uploads is among them. */
const OUR_KEYS = [
  'theme',
  'disableLanguageSelect',
  'componentsPanel',
  'extendPane',
  'uiLanguage',
  'uiStrings',
  'phoneCountries',
];
const READ_KEYS = [
  'containerElement',
  'availableComponentsPanel',
  'userInfo',
  'countryCode',
  'useContactFields',
  'projectConfigs',
  'api',
];

const asRecord = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

function asCountry(value: unknown): string | undefined {
  const code = isRecord(value) ? (value.countryCode ?? value.code) : value;
  return typeof code === 'string' && /^[a-z]{2}$/i.test(code) ? code.toUpperCase() : undefined;
}

/** A list of `{ id, value }`, or the values by id. */
const projectConfigsOf = (configs: unknown): [string, unknown][] =>
  Array.isArray(configs)
    ? configs.filter(isRecord).map((config) => [String(config.id ?? config.name), config.value])
    : Object.entries(asRecord(configs));

function phoneCountriesOf(config: Record<string, unknown>, leftOut: string[]): PhoneCountries | undefined {
  const countries: PhoneCountries = { initial: asCountry(config.countryCode) };
  if (config.countryCode && !countries.initial) leftOut.push('countryCode (not two letters)');
  for (const [id, value] of projectConfigsOf(config.projectConfigs)) {
    if (id !== PHONE_COUNTRIES_ID) {
      leftOut.push(`projectConfigs.${id}`);
      continue;
    }
    try {
      const { includedList, allowToAddOnlyFromIncludedList } = asRecord(
        typeof value === 'string' ? JSON.parse(value) : value,
      );
      countries.included = [includedList].flat().flatMap((country) => asCountry(country) ?? []);
      countries.onlyIncluded = !!allowToAddOnlyFromIncludedList;
    } catch {
      leftOut.push(`projectConfigs.${id} (not valid JSON)`);
    }
  }
  // A field must not start on a country whose numbers it refuses.
  if (countries.onlyIncluded && countries.included?.length && !countries.included.includes(countries.initial ?? ''))
    countries.initial = undefined;
  return countries.initial || countries.included?.length ? countries : undefined;
}

/** The answer may be the list, or an object that holds it. */
function contactFieldsIn(answer: unknown): ContactMappingOption[] {
  const list: unknown = Array.isArray(answer) ? answer : Object.values(asRecord(answer)).find(Array.isArray);
  return (Array.isArray(list) ? list : []).filter(
    (option: unknown): option is ContactMappingOption => !!asRecord(option).name,
  );
}

/** What carries over of a Claspo editor config, and the names of what does not. */
export function fromClaspoConfig(config: Record<string, unknown>): { options: EditorOptions; leftOut: string[] } {
  const given = (object: unknown, known: string[]): string[] =>
    Object.entries(asRecord(object)).flatMap(([key, value]) => (value == null || known.includes(key) ? [] : key));
  const { getContactMappingOptions } = asRecord(config.api);
  const { language } = asRecord(config.userInfo);
  const leftOut = [
    ...given(config, [...OUR_KEYS, ...READ_KEYS]),
    ...given(config.userInfo, ['language']).map((key) => `userInfo.${key}`),
    ...given(config.api, ['getContactMappingOptions']).map((key) => `api.${key}`),
  ];

  const options: EditorOptions = {
    componentsPanel: readPanel(config.availableComponentsPanel),
    uiLanguage: typeof language === 'string' ? language : undefined,
    phoneCountries: phoneCountriesOf(config, leftOut),
    ...Object.fromEntries(Object.entries(config).filter(([key]) => OUR_KEYS.includes(key))),
  };
  if (typeof getContactMappingOptions === 'function' && config.useContactFields !== false)
    options.getContactMappingOptions = async () => contactFieldsIn(await getContactMappingOptions.call(config.api));
  return { options, leftOut };
}
