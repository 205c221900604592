import type { FieldRules } from '@claspo/common/validation/types';

const PERSONAL_MAILBOX = /@(gmail|googlemail|yahoo|hotmail|outlook|icloud)\.[a-z.]{2,6}$/i;

// This file touches no DOM, so the server runs these checks again on every submission.
export default {
  validationMap: {
    COMPANY_DOMAIN: (value: string) => ({ isValid: !PERSONAL_MAILBOX.test(value), errorKey: 'COMPANY_DOMAIN' }),
  },
} satisfies FieldRules;
