import type { FormControl } from '@claspo/common/form/FormControl';

/** Sets what the visitor is still working on. As in a native field, it is checked at once only while an error shows. */
export const giveAnswer = (control: FormControl, value: unknown): void =>
  control.setValue(value, { skipValidation: control.validateOn === 'blur' && !control.failure });
