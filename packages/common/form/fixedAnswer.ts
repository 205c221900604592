import type { ControlProps } from '../document/types';
import { toText } from '../utils/toText';

/** The value of a read-only field, where the widget gives it. One that the page or its address fills cannot be known. */
export const fixedAnswer = ({ readOnly, prefill, defaultValue }: ControlProps): string | undefined =>
  (!!readOnly && !prefill && toText(defaultValue)) || undefined;
