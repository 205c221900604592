import { fixedAnswer } from '@claspo/common/form/fixedAnswer';
import type { FieldRules } from '@claspo/common/validation/types';

const rules: FieldRules = { fixedValue: fixedAnswer };

export default rules;
