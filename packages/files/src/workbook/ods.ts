import { readHead } from '../input/input.js';
import { notRead } from '../input/signatures.js';
import { type TextContent, textContent } from '../input/text-content.js';
import type { Archive } from '../input/zip.js';
import { badFile, EXPORT_AGAIN, pastLimit, SAVE_AS_XLSX } from '../refusals.js';
import type { Cell } from '../table/rows.js';
import { numberCell } from './cells.js';
import { longerText, type Scan, type ScannedSheet, scannedSheets } from './scanned-sheets.js';
import { countOf, hasPassword, type OpenRow, placeCell, type Sheet, type Signal } from './sheet.js';
import { type Attributes, type XmlListener, xmlEvents } from './xml-events.js';

const MOST_REPEATED_ROWS = 100_000;
const CELLS = ['table-cell', 'covered-table-cell'];
const BLANKS = ['s', 'tab', 'line-break'];
const OTHER_DOCUMENTS = ['text', 'presentation', 'drawing'];

function cellOf(attributes: Attributes, shown: string): Cell {
  const { 'office:value-type': type, 'office:value': value, 'table:formula': formula } = attributes;
  if (attributes['calcext:value-type'] === 'error' || /^(#[A-Z]|Err:)/.test(shown)) return shown;
  if (type === 'date') return attributes['office:date-value']?.slice(0, 10) ?? shown;
  if (type === 'boolean') return attributes['office:boolean-value'] === 'true' ? '1' : '0';
  if (value !== undefined && type !== 'string') {
    const isCode = /^0\d+$/.test(shown) && Number(shown) === Number(value);
    return isCode ? shown : numberCell(value, type === 'percentage' ? '%' : '');
  }
  // A formula that was never calculated must not pass for an empty cell.
  if (formula !== undefined && type === undefined && shown === '' && !attributes['calcext:value-type']) return formula;
  return shown || (attributes['office:string-value'] ?? '');
}

class OdsListener implements XmlListener {
  /** Comments, pictures and the record of changes, which have text and cells of their own. */
  readonly skipped = ['annotation', 'shapes', 'frame', 'custom-shape', 'tracked-changes', 'dde-links', 'master-styles'];
  readonly #fileName: string;
  readonly #sheets: ScannedSheet[];
  readonly #hiddenStyles = new Set<string | undefined>();
  #style: string | undefined;
  #previous = '';
  #row: OpenRow = { line: 1, cells: [] };
  #rowRepeats = 1;
  #repeatedRows = 0;
  #column = 0;
  #cell: Attributes = {};
  #shown = '';
  #isInParagraph = false;

  constructor(fileName: string, sheets: ScannedSheet[]) {
    this.#fileName = fileName;
    this.#sheets = sheets;
  }

  open(name: string, attributes: Attributes): void {
    if (this.#previous === 'body' && OTHER_DOCUMENTS.includes(name)) throw noWorkbook(this.#fileName);
    this.#previous = name;
    if (CELLS.includes(name)) {
      this.#cell = attributes;
      this.#shown = '';
    } else if (name === 'p') {
      this.#isInParagraph = true;
      if (this.#shown !== '') this.text('\n');
    } else if (BLANKS.includes(name)) this.text(' ');
    else if (name === 'table-row') this.#rowRepeats = countOf(attributes['table:number-rows-repeated']) ?? 1;
    else if (name === 'style') this.#style = attributes['style:name'];
    else if (name === 'table-properties' && attributes['table:display'] === 'false')
      this.#hiddenStyles.add(this.#style);
    else if (name === 'table') {
      const isHidden = this.#hiddenStyles.has(attributes['table:style-name']);
      this.#sheets.push({ name: attributes['table:name'] ?? '', isHidden, rows: [] });
      this.#row = { line: 1, cells: [] };
    }
  }

  text(piece: string): void {
    if (this.#isInParagraph) this.#shown = longerText(this.#fileName, this.#shown, piece);
  }

  close(name: string): void {
    if (name === 'p') this.#isInParagraph = false;
    else if (CELLS.includes(name)) this.#endCell(name);
    else if (name === 'table-row') this.#endRow();
  }

  #endCell(name: string): void {
    // A merged cell can cover values that nobody sees.
    const cell = name === 'table-cell' ? cellOf(this.#cell, this.#shown) : '';
    const repeats = countOf(this.#cell['table:number-columns-repeated']) ?? 1;
    for (let i = 0; cell !== '' && i < repeats; i++) placeCell(this.#fileName, this.#row, this.#column + i, cell);
    this.#column += repeats;
  }

  /** A sheet often ends in a million empty rows, which are only counted. */
  #endRow(): void {
    const { line, cells } = this.#row;
    if (cells.length > 0) {
      this.#repeatedRows += this.#rowRepeats - 1;
      if (this.#repeatedRows > MOST_REPEATED_ROWS) {
        throw pastLimit(`${this.#fileName} has over 100,000 rows that repeat the row above (row ${line}).`);
      }
      for (let i = 0; i < this.#rowRepeats; i++) this.#sheets.at(-1)?.rows.push({ line: line + i, cells });
    }
    this.#row = { line: line + this.#rowRepeats, cells: [] };
    this.#column = 0;
  }
}

const noWorkbook = (name: string): Error => notRead(name, 'an office document other than a workbook', SAVE_AS_XLSX);

/** The sheets of an OpenDocument workbook that is one XML text. */
export function flatOdsSheets(content: TextContent, signal: Signal): Promise<Sheet[]> {
  const scan: Scan = (sheets, given) => xmlEvents(content, new OdsListener(content.name, sheets), given);
  return scannedSheets(content.name, scan, signal);
}

export async function odsSheets(name: string, archive: Archive, signal: Signal): Promise<Sheet[]> {
  const manifest = archive.get('META-INF/manifest.xml');
  if (manifest && (await readHead(manifest, signal)).includes('encryption-data')) throw hasPassword(name);
  const part = archive.get('content.xml');
  if (part === undefined) throw badFile(`${name} is a damaged workbook: it lacks content.xml.`, EXPORT_AGAIN);
  const content = await textContent(part, await readHead(part, signal), { signal });
  return flatOdsSheets({ ...content, name }, signal);
}
