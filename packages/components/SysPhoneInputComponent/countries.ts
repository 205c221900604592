import type { PhoneLibrary } from './phoneRules';

/** Each country that has a calling code, named and sorted in the language. */
export function listCountries(library: PhoneLibrary, language: string): { value: string; label: string }[] {
  const names = new Intl.DisplayNames(language, { type: 'region' });
  const { compare } = new Intl.Collator(language);
  return library
    .getCountries()
    .map((value) => ({ value, label: `${names.of(value)} \u200e+${library.getCountryCallingCode(value)}` }))
    .sort((a, b) => compare(a.label, b.label));
}
