import type { CodesAdded, CodesRead, Pool, PrizeInput } from '@claspo/common/prizes/types';

export interface CodeSheet {
  /** A CSV file, a workbook or a pasted text. */
  content: Blob;
  /** Counted from 1; 0 for every column. Left out, it is found. */
  column?: number;
}

export interface CodeRecipe {
  count: number;
  prefix: string;
}

/** Where one widget's pool is kept. Every change holds at once, with no need to publish. */
export interface PrizeStore {
  load(): Promise<Pool>;
  save(prizes: PrizeInput[]): Promise<Pool>;
  /** Stores nothing. */
  checkCodes(sheet: CodeSheet): Promise<CodesRead>;
  importCodes(prizeId: string, sheet: CodeSheet): Promise<CodesAdded>;
  generateCodes(prizeId: string, recipe: CodeRecipe): Promise<CodesAdded>;
  /** Of a download of the prize's codes. */
  codesUrl(prizeId: string, format: 'csv' | 'xlsx'): string;
}
