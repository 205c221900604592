import type { ControlProps } from '@claspo/common/document/types';
import { toArray } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import { toAsciiDigits } from '@claspo/common/validation/formats/digits';
import type { FieldContext, FieldRules } from '@claspo/common/validation/types';
import type { CountryCode, PhoneNumber } from 'libphonenumber-js';

export type PhoneLibrary = typeof import('./phoneLibrary');

let library: PhoneLibrary | undefined;

export async function loadPhoneLibrary(): Promise<PhoneLibrary> {
  library ??= await import('./phoneLibrary');
  return library;
}

/** The countries that head the menu. */
export const includedCountries = (control: ControlProps): string[] =>
  toArray(control.includedCountries).map((country) => toText(country).toUpperCase());

/** An empty list shuts no country out. */
export function isAllowed(country: string | undefined, control: ControlProps): boolean {
  const included = includedCountries(control);
  return !control.onlyIncludedCountries || !included.length || included.includes(country ?? '');
}

/** The country that browser and server both assume where the visitor could choose none. */
export function defaultCountry({ control, language }: FieldContext): string {
  const country = toText(
    control.country || control.countryCode || new Intl.Locale(language).maximize().region,
  ).toUpperCase();
  return isAllowed(country, control) ? country : toText(includedCountries(control)[0]);
}

/** Passes a number that exists in an allowed country. Nodes from Claspo name the validator `PHONE`, and word its key. */
export function judgePhone(phone: PhoneNumber | undefined, control: ControlProps): true | string {
  if (phone && isAllowed(phone.country, control)) return true;
  if (toArray(control.validation?.validator).includes('PHONE')) return 'PHONE_INVALID_NUMBER';
  return phone ? 'PHONE_COUNTRY_NOT_ALLOWED' : 'PHONE_IS_INVALID';
}

/** Without a `parse` of the caller's, nothing until the library has loaded. */
export function readPhone(
  value: unknown,
  country: string,
  parse = library?.parsePhoneNumberFromString,
): PhoneNumber | undefined {
  if (typeof value !== 'string') return;
  const text = toAsciiDigits(value)
    .replace(/^tel:\s*/i, '')
    .replace(/^\(\+/, '+(');
  const read = (candidate: string): PhoneNumber | undefined => {
    const phone = parse?.(candidate, {
      defaultCountry: country as CountryCode,
      extract: false,
    });
    // E.164 has no room for an extension, and dropping it would store another number.
    return phone?.isValid() && !phone.ext ? phone : undefined;
  };
  // Most of the world dials 00 for abroad, whichever country is selected.
  return read(text) ?? read(text.replace(/^00/, '+'));
}

/** Stores E.164. The check loads the library, and the engine parses the value again once the check has answered. */
export function phoneRules(countryOf: (context: FieldContext) => string, load: () => Promise<unknown>): FieldRules {
  return {
    parse: (value, context) => readPhone(value, countryOf(context))?.number ?? value,
    validators: [
      (value, context) => {
        const check = (): true | string =>
          !library || judgePhone(readPhone(value, countryOf(context)), context.control);
        return library ? check() : load().then(check);
      },
    ],
  };
}
