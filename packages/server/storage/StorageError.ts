/** The database did not do what was asked. Holds no part of the driver's error that could quote a row. */
export class StorageError extends Error {
  override name = 'StorageError';
  readonly code?: string;

  constructor(error: unknown) {
    const { message, code } = error as { message?: string; code?: string };
    super(message || code);
    this.code = code;
  }

  get isDiskFull(): boolean {
    return this.code === '53100' || this.code === 'SQLITE_FULL';
  }

  /** Whether a row named another that does not exist. */
  get isMissingReference(): boolean {
    return this.code === '23503' || this.code === 'SQLITE_CONSTRAINT_FOREIGNKEY';
  }
}

export function throwAsStorageError(error: unknown): never {
  throw new StorageError(error);
}
