import type { TextContent } from '../input/text-content.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import type { Cell } from '../table/rows.js';
import { numberCell } from './cells.js';
import { longerText, type Scan, type ScannedSheet, scannedSheets } from './scanned-sheets.js';
import { countOf, type OpenRow, placeCell, type Sheet, type Signal } from './sheet.js';
import { type Attributes, localName, type XmlListener, xmlEvents } from './xml-events.js';

/** A format can have a name in place of a pattern. */
function patternOf(format: string): string {
  if (/^\w+ Date$/.test(format)) return 'd';
  if (format === 'Percent') return '%';
  return /^(Fixed|Standard|(Euro )?Currency|Yes\/No)$/.test(format) ? '' : format;
}

function withoutPrefixes(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [localName(name), value]));
}

class SpreadsheetMlListener implements XmlListener {
  readonly skipped = ['Comment', 'PivotCache', 'PivotTable', 'SupBook'];
  readonly #fileName: string;
  readonly #sheets: ScannedSheet[];
  readonly #formats = new Map<string | undefined, string>();
  #style: string | undefined;
  #is1904 = false;
  /** Banana describes each column in the rows under its name, and says in a property where the data begins. */
  #firstDataRow = 0;
  #row: OpenRow = { line: 0, cells: [] };
  #column = 0;
  #cell: Attributes = {};
  #type: string | undefined;
  #text = '';

  constructor(fileName: string, sheets: ScannedSheet[]) {
    this.#fileName = fileName;
    this.#sheets = sheets;
  }

  open(name: string, written: Attributes): void {
    const attributes = withoutPrefixes(written);
    if (name === 'Data' || name === 'Visible' || name === 'RowDataBegin') {
      this.#type = attributes.Type;
      this.#text = '';
    } else if (name === 'Cell') this.#startCell(attributes);
    else if (name === 'Row') {
      this.#row = { line: countOf(attributes.Index) ?? this.#row.line + 1, cells: [] };
      this.#column = 0;
    } else if (name === 'Worksheet') {
      this.#sheets.push({ name: attributes.Name ?? '', isHidden: false, rows: [] });
      this.#row = { line: 0, cells: [] };
    } else if (name === 'Style') this.#style = attributes.ID;
    else if (name === 'NumberFormat') this.#formats.set(this.#style, patternOf(attributes.Format ?? ''));
    else if (name === 'Date1904') this.#is1904 = true;
  }

  text(piece: string): void {
    this.#text = longerText(this.#fileName, this.#text, piece);
  }

  close(name: string): void {
    const sheet = this.#sheets.at(-1);
    if (name === 'Data') placeCell(this.#fileName, this.#row, this.#column, this.#value());
    else if (name === 'Cell') this.#column += 1 + (countOf(this.#cell.MergeAcross) ?? 0);
    else if (name === 'Visible' && sheet) sheet.isHidden = this.#text.includes('Hidden');
    else if (name === 'RowDataBegin') this.#firstDataRow = countOf(this.#text) ?? 0;
    else if (name === 'Row') {
      const { line } = this.#row;
      if (line === 1 || line >= this.#firstDataRow) sheet?.rows.push(this.#row);
      this.#text = '';
    }
  }

  #startCell(attributes: Attributes): void {
    const column = (countOf(attributes.Index) ?? this.#column + 1) - 1;
    if (column < this.#row.cells.length) {
      throw badFile(`${this.#fileName} is damaged: row ${this.#row.line} has two cells in one column.`, EXPORT_AGAIN);
    }
    this.#cell = attributes;
    this.#column = column;
    // A formula that was never calculated must not pass for an empty cell.
    if (attributes.Formula) placeCell(this.#fileName, this.#row, column, attributes.Formula);
  }

  #value(): Cell {
    if (this.#type === 'Number') return numberCell(this.#text, this.#formats.get(this.#cell.StyleID), this.#is1904);
    return this.#type === 'DateTime' ? this.#text.replace(/T.*/s, '') : this.#text;
  }
}

/** The sheets of an Excel 2003 XML workbook. */
export function spreadsheetMlSheets(content: TextContent, signal: Signal): Promise<Sheet[]> {
  const scan: Scan = (sheets, given) => xmlEvents(content, new SpreadsheetMlListener(content.name, sheets), given);
  return scannedSheets(content.name, scan, signal);
}
