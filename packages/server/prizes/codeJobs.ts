import { describeProblem, SheetError } from '@claspo/common/i18n/sheets/SheetError';
import { HttpError } from '../http/HttpError';
import { defineJob } from '../threads/defineJob';
import { generateCodes } from '../pool/codes';
import { ColumnUnclear, readCodeSheet, type SheetOptions } from './sheets/readCodeSheet';

const MOST_IN_DETAIL = 3;

export const generating = defineJob(__filename, 'Making the codes', generateCodes);

export const reading = defineJob(__filename, 'Reading the codes', async (bytes: Uint8Array, options: SheetOptions) => {
  try {
    return await readCodeSheet(bytes, options);
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    const { problems } = error;
    const columns = error instanceof ColumnUnclear ? error.columns : undefined;
    const detail = [
      'No code was added.',
      ...problems.slice(0, MOST_IN_DETAIL).map(describeProblem),
      problems.length > MOST_IN_DETAIL && 'Other rows have problems too.',
      columns && `Add for example ?column=${columns[0]?.number} to the URL, or ?column=0 for every column.`,
    ];
    throw new HttpError(422, detail.filter(Boolean).join(' '), { problems, columns });
  }
});
