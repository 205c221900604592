import { formatMessage } from '../i18n/formatMessage';
import type { LanguagePack, Message } from '../i18n/types';
import { own } from '../utils/objects';
import type { Failure, ValidationProps } from './types';

/** The text to show for a failure: the field's wording, the language's, the validator's, and never a raw key. */
export function failureMessage(
  { key, rule = key, params, message, text }: Failure,
  validation: ValidationProps,
  pack: LanguagePack,
): string {
  const tables: Record<string, Message | undefined>[] = [
    { PATTERN: validation.patternMessage, ...validation.validationErrors },
    pack.messages,
  ];
  const lookUp = (keys: string[]): Message | undefined =>
    tables.flatMap((table) => keys.map((name) => own(table, name))).find(Boolean);
  const found = lookUp([key, rule].filter((name) => name !== 'INVALID')) ?? message ?? lookUp(['INVALID']);
  return text || formatMessage(found ?? '', pack.language, params);
}
