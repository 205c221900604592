import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { keyAsWords } from '../../../state/labels';

/** When a message shows, in a marketer's words. */
export function messageLabel(key: string): string {
  const labels = {
    REQUIRED: t('Left empty'),
    MIN_LENGTH: t('Too short'),
    MAX_LENGTH: t('Too long'),
    MAX_LENGTH_50: t('Name too long'),
    MIN: t('Too small'),
    MAX: t('Too large'),
    MIN_DATE: t('Too early'),
    MAX_DATE: t('Too late'),
    MIN_ITEMS: t('Too few'),
    MAX_ITEMS: t('Too many'),
    PATTERN: t('Does not match the pattern'),
    patternMessage: t('Does not match the pattern'),
    EMAIL_IS_INVALID: t('Not an email address'),
    URL_IS_INVALID: t('Not a web address'),
    NUMBER_IS_INVALID: t('Not a number'),
    INTEGER_IS_INVALID: t('Not a whole number'),
    DATE_IS_INVALID: t('Not a date'),
    PHONE_IS_INVALID: t('Not a phone number'),
    PHONE_INVALID_NUMBER: t('Not a phone number'),
    PHONE_COUNTRY_NOT_ALLOWED: t('A number from another country'),
    NAME_CONTAINS_NUMBERS: t('Digits in a name'),
    NAME_CONTAINS_FORBIDDEN_CHARACTERS: t('Symbols in a name'),
    ROWS_REQUIRED: t('A row left empty'),
    TIME_IS_INVALID: t('Not a time'),
    TIME_OUT_OF_RANGE: t('Too early or too late'),
    TIME_OFF_STEP: t('Between two steps'),
    RANGE_INCOMPLETE: t('One day left empty'),
    RANGE_REVERSED: t('The end before the start'),
    RANGE_TOO_SHORT: t('Too short'),
    RANGE_TOO_LONG: t('Too long'),
    NOT_ACCEPTED: t('Not accepted'),
  };
  return own(labels, key) ?? keyAsWords(key);
}
