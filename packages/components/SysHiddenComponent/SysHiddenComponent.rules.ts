import { toText } from '@claspo/common/utils/toText';
import type { FieldRules } from '@claspo/common/validation/types';

/** With neither a parameter nor a value, the field is for other components to fill. */
const rules: FieldRules = {
  fixedValue: ({ parameter, defaultValue }) => (parameter ? undefined : toText(defaultValue) || undefined),
};

export default rules;
