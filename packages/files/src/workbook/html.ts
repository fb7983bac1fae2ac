import { Parser } from 'htmlparser2';
import { Findings } from '../findings.js';
import type { TextContent } from '../input/text-content.js';
import { badFile, pastLimit, USE_A_KNOWN_FORMAT } from '../refusals.js';
import type { Cell, Row } from '../table/rows.js';
import { HtmlTable } from './html-table.js';
import { longerText, type ScannedSheet, scannedSheets } from './scanned-sheets.js';
import type { Sheet, Signal } from './sheet.js';
import type { Attributes } from './xml-events.js';

const UNSEEN = ['script', 'style', 'title', 'xml'];
const BLOCK = /^(br|p|div|h[1-6]|li|caption|center|body)$/;
const SECTION = /^t(head|body|foot)$/;
const MOST_OPEN_TAGS = 10_000;

/** Lays a page out as Excel does: its tables under each other, and any text between them in rows of its own. */
class Page {
  readonly #fileName: string;
  readonly #rows: Row[];
  readonly #tables: HtmlTable[] = [];
  #line = 1;
  #text = '';
  #unseenDepth = 0;
  #openTags = 0;
  #awaitsEnd = false;
  hasTable = false;

  constructor(fileName: string, rows: Row[]) {
    this.#fileName = fileName;
    this.#rows = rows;
  }

  get isComplete(): boolean {
    return this.#tables.length === 0 && !this.#awaitsEnd;
  }

  open(name: string, attributes: Attributes): void {
    if (++this.#openTags > MOST_OPEN_TAGS) throw pastLimit(`${this.#fileName} has over 10,000 tags that do not end.`);
    const table = this.#tables.at(-1);
    if (UNSEEN.includes(name)) this.#unseenDepth++;
    else if (name === 'html' || name === 'body') this.#awaitsEnd = true;
    else if (name === 'table') {
      this.#endLooseText();
      this.#tables.push(new HtmlTable(this.#fileName));
      this.hasTable = true;
    } else if (table && (name === 'td' || name === 'th')) {
      this.#endCell();
      table.cell = attributes;
    } else if (name === 'tr') this.#endUnclosedRow();
    else if (BLOCK.test(name)) this.#breakText();
  }

  text(piece: string): void {
    if (this.#unseenDepth === 0) this.#text = longerText(this.#fileName, this.#text, piece);
  }

  close(name: string): void {
    this.#openTags--;
    if (name === 'html' || name === 'body') this.#awaitsEnd = false;
    if (UNSEEN.includes(name)) this.#unseenDepth--;
    else if (name === 'td' || name === 'th') this.#endCell();
    else if (name === 'tr') this.#endRow();
    else if (SECTION.test(name)) this.#tables.at(-1)?.endSection();
    else if (name === 'table') {
      this.#endUnclosedRow();
      this.#tables.pop();
    } else if (BLOCK.test(name)) this.#breakText();
  }

  #takeText(): string {
    const text = this.#text.replace(/\s+/g, ' ').trim();
    this.#text = '';
    return text;
  }

  #addRow(cells: Cell[]): void {
    this.#rows.push({ line: this.#line++, cells });
  }

  #breakText(): void {
    if (this.#tables.at(-1)?.cell) this.text(' ');
    else this.#endLooseText();
  }

  #endLooseText(): void {
    const text = this.#takeText();
    if (text !== '') this.#addRow([text]);
  }

  #endCell(): void {
    const table = this.#tables.at(-1);
    if (table?.cell) table.endCell(this.#takeText(), this.#line);
    else this.#endLooseText();
  }

  #endRow(): void {
    this.#endCell();
    this.#addRow(this.#tables.at(-1)?.endRow() ?? []);
  }

  #endUnclosedRow(): void {
    this.#endCell();
    if (this.#tables.at(-1)?.hasCells) this.#endRow();
  }
}

async function* scanPage(content: TextContent, sheets: ScannedSheet[], signal: Signal): AsyncGenerator<void> {
  const rows: Row[] = [];
  sheets.push({ name: 'Page', isHidden: false, rows });
  const page = new Page(content.name, rows);
  const parser = new Parser({
    onopentag: (name, attributes) => page.open(name, attributes),
    ontext: (piece) => page.text(piece),
    onclosetag: (name) => page.close(name),
  });
  // The parser is never told of the end, where it would close whatever is open.
  for await (const piece of content.text(new Findings(), signal)) {
    parser.write(piece);
    yield;
  }
  if (!page.hasTable) throw badFile(`${content.name} is a web page without a table.`, USE_A_KNOWN_FORMAT);
  if (!page.isComplete) {
    throw badFile(
      `${content.name} is cut off: it ends before its table or its page does.`,
      'Export it again. If it is whole, open it in Excel and save it as XLSX.',
    );
  }
}

/** A web page's tables as one sheet, since a report often has a table for each page or account. */
export function htmlSheets(content: TextContent, signal: Signal): Promise<Sheet[]> {
  return scannedSheets(content.name, (sheets, given) => scanPage(content, sheets, given), signal);
}
