export interface Size {
  width: number;
  height: number;
}

/** Answers fewer bytes where the file ends. */
export type ReadBytes = (offset: number, length: number) => Promise<Buffer>;
