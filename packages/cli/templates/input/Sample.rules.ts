import type { FieldRules } from '@claspo/common/validation/types';

// The browser runs these checks, and the server runs them again on every lead. So they cannot use `document` or `window`.
export default {
  // Each gets an answer that is not empty, and returns true or an error key from the manifest's `i18n`, such as
  // `(value: string) => value.startsWith('DE') || 'NOT_GERMAN'`.
  validators: [],
  // These run where `validation.validator` names them, which a marketer can choose in the pane.
  validationMap: {},
} satisfies FieldRules;
