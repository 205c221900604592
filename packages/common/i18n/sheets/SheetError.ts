import { formatMessage } from '../formatMessage';

export interface SheetProblem {
  /** As a spreadsheet numbers it. Unset for a problem of the whole file. */
  row?: number;
  message: string;
  /** `message` before its parameters were filled in, for the editor to translate. */
  template: string;
  params: Record<string, string>;
}

export function sheetProblem(template: string, params: Record<string, string> = {}, row?: number): SheetProblem {
  return { row, message: formatMessage(template, 'en', params), template, params };
}

export const describeProblem = ({ row, message }: SheetProblem): string => (row ? `Row ${row}: ${message}` : message);

/** The sheet was refused, and nothing was changed. */
export class SheetError extends Error {
  readonly problems: SheetProblem[];
  /** Naming the file's encoding may settle it. */
  readonly needsEncoding: boolean;

  constructor(problems: SheetProblem[], needsEncoding = false) {
    const sorted = [...problems].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    super(sorted.map(describeProblem).join('\n'));
    this.name = 'SheetError';
    this.problems = sorted;
    this.needsEncoding = needsEncoding;
  }
}
