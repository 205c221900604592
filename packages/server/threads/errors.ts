import { WidgetFormatError } from '@claspo/common/document/WidgetFormatError';
import { HttpError } from '../http/HttpError';
import { SetupError } from '../setup/SetupError';

/** The classes that callers tell apart. Any other error arrives as an `Error` with its name, message and stack. */
const CLASSES = [HttpError, WidgetFormatError, SetupError];

/** A copy between threads would keep only an error's message and stack. */
export interface PackedError {
  classIndex: number;
  members: object;
}

export function packError(thrown: unknown): PackedError {
  const classIndex = CLASSES.findIndex((Class) => thrown instanceof Class);
  const { name = 'Error', message = String(thrown), stack, code } = Object(thrown) as NodeJS.ErrnoException;
  // The members of an unknown error may be of a kind that cannot be copied.
  const details = classIndex < 0 ? { code } : (thrown as object);
  return { classIndex, members: { ...details, name, message, stack } };
}

export function unpackError({ classIndex, members }: PackedError): Error {
  const error = Object.assign(new Error(), members);
  return Object.setPrototypeOf(error, (CLASSES[classIndex] ?? Error).prototype) as Error;
}
