import { isRecord } from '@claspo/common/utils/objects';
import type { FieldContext, FieldRules, ValidatorFunction } from '@claspo/common/validation/types';
import { withoutBlankParts } from '@claspo/common/validation/withoutBlankParts';
import { missingParts, shownParts, toAddress } from './addressParts';

const isComplete: ValidatorFunction = (value, { control }) =>
  !missingParts(control, toAddress(value)).length || 'ADDRESS_INCOMPLETE';

const rules: FieldRules = {
  /** The country that was chosen from the start is not yet an answer. */
  parse(value: unknown, { control }: FieldContext): unknown {
    const address = withoutBlankParts(value);
    const isUntouched = isRecord(address) && Object.keys(address).length === 1 && address.country === control.country;
    return isUntouched && control.country && shownParts(control).length > 1 ? undefined : address;
  },
  validators: [isComplete],
};

export default rules;
