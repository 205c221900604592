import { EMAIL } from '../validation/formats/EMAIL';

/** Whether a text is exactly one address, with nothing in it that a header or an envelope would read as more. */
export const isMailAddress = (text: string): boolean => !EMAIL.check(text) && !/\p{C}/u.test(text);
