import { strToU8, Zip, ZipDeflate } from 'fflate';
import { rowXml, SHEET_END, sheetPath, sheetStart, workbookFiles, type Cell } from './workbookXml';

/** What Excel takes in one sheet, with the headings. */
const MOST_ROWS = 1_048_576;
/** Keeps a sheet's XML below the 4 GB of a file in a ZIP. */
const MOST_CHARACTERS = 2 ** 30;

/**
 * Writes an .xlsx file piece by piece, where libraries hold all of it in memory. Each method answers the next bytes.
 * A full sheet is followed by another with the same headings.
 */
export class WorkbookWriter {
  #output: Uint8Array[] = [];
  #zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.#output.push(bytes);
  });
  #sheetCount = 0;
  #rowCount = 0;
  #characters = 0;
  #sheet: ZipDeflate;

  constructor(
    private headings: string[],
    private rowsPerSheet = MOST_ROWS,
  ) {
    this.#sheet = this.#startSheet();
  }

  add(rows: Cell[][]): Uint8Array[] {
    let xml = '';
    for (const cells of rows) {
      if (this.#rowCount === this.rowsPerSheet || this.#characters > MOST_CHARACTERS) {
        this.#sheet.push(strToU8(xml + SHEET_END), true);
        this.#sheet = this.#startSheet();
        xml = '';
      }
      const row = rowXml(cells, ++this.#rowCount);
      this.#characters += row.length;
      xml += row;
    }
    this.#sheet.push(strToU8(xml));
    return this.#output.splice(0);
  }

  end(): Uint8Array[] {
    this.#sheet.push(strToU8(SHEET_END), true);
    for (const [path, xml] of workbookFiles(this.#sheetCount)) this.#startFile(path).push(strToU8(xml), true);
    this.#zip.end();
    return this.#output.splice(0);
  }

  #startFile(path: string): ZipDeflate {
    const file = new ZipDeflate(path, { level: 1 });
    this.#zip.add(file);
    return file;
  }

  #startSheet(): ZipDeflate {
    const sheet = this.#startFile(sheetPath(++this.#sheetCount));
    sheet.push(strToU8(sheetStart(this.headings)));
    this.#rowCount = 1;
    this.#characters = 0;
    return sheet;
  }
}
