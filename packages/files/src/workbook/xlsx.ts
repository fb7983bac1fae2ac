import { posix } from 'node:path';
import { child, type XmlElement, XmlReader } from '@crossledger/wire';
import { Findings } from '../findings.js';
import { type Input, readHead } from '../input/input.js';
import { textContent } from '../input/text-content.js';
import type { Archive } from '../input/zip.js';
import { badFile, pastLimit } from '../refusals.js';
import type { Cell, Row } from '../table/rows.js';
import { elementsAt } from '../xml/by-code.js';
import { cellOf, type Shared, stringOf } from './cells.js';
import { FIRST_ROWS, placeCell, type Sheet, type Signal } from './sheet.js';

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

function rowsOf(part: Input, shared: Shared): Pick<Sheet, 'rows' | 'firstRows'> {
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
          placeCell(part.name, { line, cells }, column, cellOf(cell, shared));
        }
        return { line, cells };
      });
    }
  }
  return {
    rows,
    async firstRows(signal) {
      let first: Row[] = [];
      for await (const batch of rows(signal)) {
        first = first.concat(batch);
        if (first.length >= FIRST_ROWS) break;
      }
      return first.slice(0, FIRST_ROWS);
    },
  };
}

export async function xlsxSheets(name: string, archive: Archive, signal: Signal): Promise<Sheet[]> {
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

  return elementsAt(workbook, 'sheets', 'sheet').map(({ attributes }) => {
    const id = Object.entries(attributes).find(([key]) => /(^|:)id$/.test(key))?.[1];
    const path = pathOf(links.find((link) => link.attributes.Id === id));
    // A sheet that is not read may be missing.
    const part: Input = { name: archive.get(path)?.name ?? name, bytes: (given) => required(path).bytes(given) };
    return { name: attributes.name ?? '', isHidden: /hidden/i.test(attributes.state ?? ''), ...rowsOf(part, shared) };
  });
}
