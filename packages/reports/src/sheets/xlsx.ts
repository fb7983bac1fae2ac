import { PassThrough, Readable } from 'node:stream';
import { CrossledgerError } from '@crossledger/core';
import { ZipFile } from 'yazl';
import { type ColumnKind, inChunks, isDecimal, type Sheet } from './sheet.js';

// The libraries that write workbooks hold them whole, and pass amounts through floats.
const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const MOST_ROWS = 1_048_576;
const LONGEST_TEXT = 32_767;

const STYLE = { header: 1, amount: 2, date: 3, text: 4 };
const STYLES = `<styleSheet ${MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>\
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>\
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>\
<cellXfs count="5"><xf/><xf fontId="1" applyFont="1"/>${[4, 164, 49].map((id) => `<xf numFmtId="${id}" applyNumberFormat="1"/>`).join('')}</cellXfs></styleSheet>`;

function tooLarge(message: string): CrossledgerError {
  return new CrossledgerError('limit-exceeded', message, { hint: 'Write CSV or JSON, or choose a shorter range.' });
}

function escaped(text: string): string {
  return text
    .replace(
      /_(?=x[0-9A-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
      (one) => `_x${one.charCodeAt(0).toString(16).padStart(4, '0').toUpperCase()}_`,
    )
    .replace(/[&<>"]/g, (one) => `&#${one.charCodeAt(0)};`);
}

function letters(column: number): string {
  return (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

function cell(place: string, value: string | undefined, kind: ColumnKind | 'header'): string {
  if (value === undefined || value === '') return '';
  if (kind === 'date' && /^\d{4}-\d\d-\d\d$/.test(value) && value >= '1900-03-01') {
    return `<c r="${place}" s="${STYLE.date}"><v>${Date.parse(value) / 86_400_000 + 25_569}</v></c>`;
  }
  // A spreadsheet keeps 15 digits, so a longer number goes in as text.
  if ((kind === 'amount' || kind === 'number') && isDecimal(value) && value.replace(/\D/g, '').length <= 15) {
    return `<c r="${place}"${kind === 'amount' ? ` s="${STYLE.amount}"` : ''}><v>${value}</v></c>`;
  }
  if (value.length > LONGEST_TEXT)
    throw tooLarge(`The text for cell ${place} is longer than the 32,767 characters that a cell holds.`);
  const style = kind === 'header' ? STYLE.header : STYLE.text;
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(value)}</t></is></c>`;
}

async function* worksheet({ name, columns, rows }: Sheet): AsyncGenerator<string> {
  const widths = columns.map(({ width, kind, name: header }, i) => {
    const characters = width ?? Math.max(header.length + 4, kind === 'amount' ? 16 : 12);
    return `<col min="${i + 1}" max="${i + 1}" width="${characters}" customWidth="1"/>`;
  });
  const places = columns.map((_, i) => letters(i));
  yield `${HEAD}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`;
  yield `<cols>${widths.join('')}</cols><sheetData><row r="1">${columns.map((one, i) => cell(`${places[i]}1`, one.name, 'header')).join('')}</row>`;
  let line = 1;
  for await (const row of rows) {
    if (++line > MOST_ROWS) throw tooLarge(`${name} has more than the 1,048,576 rows that a sheet holds.`);
    yield `<row r="${line}">${columns.map(({ kind }, i) => cell(`${places[i]}${line}`, row[i], kind)).join('')}</row>`;
  }
  yield `</sheetData><autoFilter ref="A1:${places.at(-1)}${line}"/></worksheet>`;
}

function fixedParts(sheets: readonly Sheet[]): Record<string, string> {
  const each = (write: (n: number, name: string) => string): string =>
    sheets.map(({ name }, i) => write(i + 1, name)).join('');
  const links = (content: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${content}</Relationships>`;
  const link = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
  const type = (part: string, name: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}.${name}+xml"/>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${type('workbook', 'sheet.main')}${type('styles', 'styles')}${each((n) => type(`worksheets/sheet${n}`, 'worksheet'))}</Types>`,
    '_rels/.rels': links(link('rId1', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets>${each((n, name) => `<sheet name="${escaped(name)}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      each((n) => link(`rId${n}`, 'worksheet', `worksheets/sheet${n}.xml`)) + link('rId0', 'styles', 'styles.xml'),
    ),
    'xl/styles.xml': STYLES,
  };
}

/** Streams a workbook. Text is always stored as text, so nothing in it can become a formula. */
export function xlsxChunks(sheets: readonly Sheet[]): AsyncIterable<Uint8Array> {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  for (const [path, xml] of Object.entries(fixedParts(sheets))) zip.addBuffer(Buffer.from(HEAD + xml), path);
  for (const [i, sheet] of sheets.entries()) {
    const stream = Readable.from(inChunks(worksheet(sheet)), { objectMode: false }).on('error', (error) =>
      output.destroy(error),
    );
    zip.addReadStream(stream, `xl/worksheets/sheet${i + 1}.xml`);
  }
  zip.end();
  return output;
}
