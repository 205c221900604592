/**
 * Prototype 1.6 gives arrays a `toJSON`, with which `JSON.stringify` writes each list as a string. It is away only
 * while `write` runs, so the page never misses it.
 */
export function withPlainArrays<Result>(write: () => Result): Result {
  const arrays = Array.prototype as { toJSON?: unknown };
  const { toJSON } = arrays;
  delete arrays.toJSON;
  try {
    return write();
  } finally {
    if (toJSON) arrays.toJSON = toJSON;
  }
}
