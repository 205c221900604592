import type { ControlProps } from '@claspo/common/document/types';
import { includedCountries, isAllowed, type PhoneLibrary } from './phoneRules';

/** Each country that has a calling code, named and sorted in the language. */
export function listCountries(library: PhoneLibrary, language: string): { value: string; label: string }[] {
  const names = new Intl.DisplayNames(language, { type: 'region' });
  const { compare } = new Intl.Collator(language);
  return library
    .getCountries()
    .map((value) => ({ value, label: `${names.of(value)} \u200e+${library.getCountryCallingCode(value)}` }))
    .sort((a, b) => compare(a.label, b.label));
}

/** The field's own countries in their order, and then the others that it allows. */
export function includedFirst<Country extends { value: string }>(
  countries: Country[],
  control: ControlProps,
): Country[] {
  const first = includedCountries(control).flatMap((code) => countries.filter(({ value }) => value === code));
  return [...new Set([...first, ...countries.filter(({ value }) => isAllowed(value, control))])];
}

/** The region in the browser's language. `Intl.Locale` would throw on what some systems report, such as `C` or `en_US`. */
export const browserCountry = (): string | undefined =>
  /^[a-z]+(?:[-_][a-z]{4})?[-_]([a-z]{2})\b/i.exec(navigator.language)?.[1]?.toUpperCase();
