/** A copy as JSON would store it: it is not frozen, and keys that hold undefined are left out. */
export const clone = <T>(value: T): T => (value === undefined ? value : (JSON.parse(JSON.stringify(value)) as T));
