import { posix } from 'node:path';
import { child, type XmlElement, XmlReader } from '@crossledger/wire';
import { Findings } from '../findings.js';
import { textContent, type WorkbookContent } from '../input/content.js';
import { type Input, readHead } from '../input/input.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile, pastLimit, quoted } from '../refusals.js';
import type { Cell, Row } from '../table/rows.js';
import { elementsAt } from '../xml/by-code.js';
import { cellOf, type Shared, stringOf } from './cells.js';

type Signal = AbortSignal | undefined;

export interface Sheet {
  readonly name: string;
  firstRows(signal: Signal): Promise<Row[]>;
  rows(signal: Signal): AsyncGenerator<Row[]>;
}

const MOST_COLUMNS = 16_384;
const MOST_TEXT = 2 ** 29;
const DATE_FORMATS = /^(1[4-7]|22|2[7-9]|3[0-6]|5[0-8])$/;

/** Streams the elements of one name in batches, and ends with the rest of the part. */
async function* records(part: Input, name: string, signal: Signal): AsyncGenerator<XmlElement[], XmlElement> {
  const found: XmlElement[] = [];
  const reader = new XmlReader(
    { name: part.name, kind: 'file' },
    { select: (element) => (element.name === name ? 'record' : undefined), onRecord: (record) => found.push(record) },
  );
  const content = await textContent(part, await readHead(part, signal), { signal });
  for await (const piece of content.text(new Findings(), signal)) {
    reader.write(piece);
    yield found.splice(0);
  }
  return reader.end();
}

async function wholePart(part: Input, signal: Signal): Promise<XmlElement> {
  const reading = records(part, '', signal);
  for (;;) {
    const step = await reading.next();
    if (step.done) return step.value;
  }
}

async function sharedStrings(part: Input | undefined, signal: Signal): Promise<string[]> {
  const strings: string[] = [];
  let size = 0;
  for await (const items of part ? records(part, 'si', signal) : []) {
    for (const text of items.map(stringOf)) {
      strings.push(text);
      size += text.length + 1;
    }
    if (size > MOST_TEXT) throw pastLimit(`${part?.name} holds over 512 MB of text.`);
  }
  return strings;
}

async function numberFormats(part: Input | undefined, signal: Signal): Promise<string[]> {
  if (part === undefined) return [];
  const styles = await wholePart(part, signal);
  const own = new Map(
    elementsAt(styles, 'numFmts', 'numFmt').map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elementsAt(styles, 'cellXfs', 'xf').map(
    ({ attributes: { numFmtId = '0' } }) => own.get(numFmtId) ?? (DATE_FORMATS.test(numFmtId) ? 'd' : ''),
  );
}

function sheetOf(name: string, part: Input, shared: Shared): Sheet {
  async function* rows(signal: Signal): AsyncGenerator<Row[]> {
    let line = 0;
    for await (const elements of records(part, 'row', signal)) {
      yield elements.map((row) => {
        line = Number(row.attributes.r) || line + 1;
        const cells: Cell[] = [];
        for (const cell of elementsAt(row, 'c')) {
          const letters = /^[A-Z]+/.exec(cell.attributes.r ?? '')?.[0];
          const column = letters
            ? [...letters].reduce((sum, one) => sum * 26 + one.charCodeAt(0) - 64, 0) - 1
            : cells.length;
          if (column >= MOST_COLUMNS) throw pastLimit(`${part.name} has over 16,384 columns (row ${line}).`);
          while (cells.length < column) cells.push('');
          cells[column] = cellOf(cell, shared);
        }
        return { line, cells };
      });
    }
  }
  return {
    name,
    rows,
    async firstRows(signal) {
      let first: Row[] = [];
      for await (const batch of rows(signal)) {
        first = first.concat(batch);
        if (first.length >= 200) break;
      }
      return first.slice(0, 200);
    },
  };
}

/** The visible sheets, or the one that is asked for. */
export async function openWorkbook(
  { name, workbook: archive }: WorkbookContent,
  { sheet: wanted, signal }: LedgerFileOptions,
): Promise<Sheet[]> {
  const required = (path: string): Input => {
    const part = archive.get(path);
    if (part === undefined) throw badFile(`${name} is a damaged workbook: it lacks ${path}.`, 'Save it again.');
    return part;
  };
  const workbook = await wholePart(required('xl/workbook.xml'), signal);
  const links = elementsAt(await wholePart(required('xl/_rels/workbook.xml.rels'), signal), 'Relationship');
  const pathOf = (link: XmlElement | undefined): string => posix.resolve('/xl', link?.attributes.Target ?? '').slice(1);
  const partOf = (type: string): Input | undefined =>
    archive.get(pathOf(links.find(({ attributes }) => attributes.Type?.endsWith(type))));
  const shared = {
    strings: await sharedStrings(partOf('/sharedStrings'), signal),
    formats: await numberFormats(partOf('/styles'), signal),
    is1904: /^(1|true)$/.test(child(workbook, 'workbookPr')?.attributes.date1904 ?? ''),
  };

  const all = elementsAt(workbook, 'sheets', 'sheet').map(({ attributes }) => attributes);
  const chosen = all.filter((one) =>
    wanted ? one.name?.toLowerCase() === wanted.toLowerCase() : !/hidden/i.test(one.state ?? ''),
  );
  if (wanted && chosen.length === 0) {
    throw badFile(
      `${name} has no sheet ${quoted(wanted)}.`,
      `It has ${all.map((one) => quoted(one.name ?? '')).join(', ')}.`,
    );
  }
  return chosen.map((attributes) => {
    const id = Object.entries(attributes).find(([key]) => /(^|:)id$/.test(key))?.[1];
    return sheetOf(attributes.name ?? '', required(pathOf(links.find((link) => link.attributes.Id === id))), shared);
  });
}
