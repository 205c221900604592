/** The database did not do what was asked. Holds no part of the driver's error that could quote a row. */
export class StorageError extends Error {
  override name = 'StorageError';
  readonly code?: string;

  constructor(error: unknown) {
    const { message, code } = error as { message?: string; code?: string };
    super(message || code);
    this.code = code;
  }
}

export function throwAsStorageError(error: unknown): never {
  throw new StorageError(error);
}
