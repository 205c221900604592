import type { Readable } from 'node:stream';

/** Where files rest. Keys are made by the server and never hold anything that a visitor chose. */
export interface FileStorage {
  /** Where a file waits while it arrives and is checked. */
  readonly spoolDir: string;
  /** The file is durable once this resolves. May move the file at `path`. */
  put(key: string, path: string): Promise<void>;
  get(key: string): Promise<Readable | undefined>;
  /** The names of the files directly in a folder, where the storage can tell. */
  list?(folder: string): Promise<string[]>;
  /** A key that holds nothing is no error. */
  delete(key: string): Promise<void>;
}
