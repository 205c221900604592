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

/** The country that browser and server both assume where the visitor could choose none. */
export const defaultCountry = ({ control, language }: FieldContext): string =>
  toText(control.country || new Intl.Locale(language).maximize().region).toUpperCase();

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
          library && !readPhone(value, countryOf(context)) ? 'PHONE_IS_INVALID' : true;
        return library ? check() : load().then(check);
      },
    ],
  };
}
