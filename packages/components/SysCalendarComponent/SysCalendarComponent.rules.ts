import { DATE } from '@claspo/common/validation/formats/DATE';
import type { FieldRules } from '@claspo/common/validation/types';

const rules: FieldRules = { validators: [DATE.check] };

export default rules;
