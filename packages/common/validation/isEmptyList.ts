import type { ValidationProps } from './types';

/** An empty optional field skips its checks, but a list of no rows must still be told that it has too few. */
export const isEmptyList = (rows: unknown[], validation: ValidationProps = {}): boolean =>
  !rows.length && (!!validation.required || !validation.minItems);
