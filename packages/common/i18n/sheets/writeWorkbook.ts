import { WorkbookWriter } from '../../spreadsheets/WorkbookWriter';
import { LONGEST_CELL, WORKBOOK_TYPE } from '../../spreadsheets/workbookXml';
import { guard } from './formulaGuard';

function cellOf(text: string): string {
  // Import takes a guard off, since a workbook may have been saved from the CSV file.
  const cell = text.startsWith("'") ? guard(text) : text;
  // A text that was cut would come back as a change. An empty cell changes nothing.
  return cell.length > LONGEST_CELL ? '' : cell;
}

/** A translators' sheet as an .xlsx file, in which every cell is text. */
export function writeWorkbook([headings = [], ...rows]: string[][]): Blob {
  const writer = new WorkbookWriter(headings);
  const pieces = [...writer.add(rows.map((cells) => cells.map(cellOf))), ...writer.end()];
  return new Blob(pieces as Uint8Array<ArrayBuffer>[], { type: WORKBOOK_TYPE });
}
