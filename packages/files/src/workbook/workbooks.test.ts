import { readFileSync } from 'node:fs';
import { CFB } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { journalsOf, open, refusal, save } from '../../test/files.js';
import { CLEAN, postingsOf, table, zip } from '../../test/tables.js';
import { workbook } from '../../test/workbooks.js';
import { readTable } from '../index.js';

const cellsOf = async (content, options?) => (await collect(readTable(save(content), options))).map((row) => row.cells);
const serial = (day) => Date.parse(day) / 86_400_000 + 25_569;

const typed = () =>
  table({ date: (day) => ({ t: 'n', v: serial(day), z: 'dd/mm/yyyy' }), amount: (c) => [c * 0.01] } as never);
const page = (rows) => `<table>${rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</table>`;
const odsCell = (text, more = '') => `<table:table-cell ${more}><text:p>${text}</text:p></table:table-cell>`;
const ods = (tables, styles = '') =>
  zip({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content>${styles}<office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`,
  });

describe.each([
  ['xls', 'biff8'],
  ['ods', 'ods'],
  ['ods', 'fods'],
  ['spreadsheetml', 'xlml'],
])('a workbook in %s (%s)', (format, bookType) => {
  it('gives dates, leading zeros and exact cents', async () => {
    const file = workbook(bookType, { Books: typed() });
    expect((await open(file)).format).toBe(format);
    expect(await postingsOf(file)).toEqual(CLEAN);
  });

  it('can be a trial balance', async () => {
    const rows = [
      ['Account', 'Name', 'Debit', 'Credit'],
      ['1000', 'Cash', 0.1 + 0.2, 0],
      ['8000', 'Sales', 0, 0.3],
    ];
    const file = await open(workbook(bookType, { Balances: rows }));
    expect([file.format, file.capabilities.holdsOnly]).toEqual([format, 'balances']);
  });

  it('is an error wherever it is cut off, unless nothing of its rows is lost', async () => {
    const file = workbook(bookType, { Books: typed() });
    for (let length = 40; length < file.length; length += 197) {
      const result = await postingsOf(file.subarray(0, length)).catch((error) => error.code);
      expect([CLEAN, 'bad-file', 'unsupported']).toContainEqual(result);
    }
  });
});

describe('a binary workbook', () => {
  it.each(['biff8', 'xlml'])('reads a hidden sheet only by its name (%s)', async (bookType) => {
    const file = workbook(bookType, { Old: [['old']], New: [['new']] }, { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] });
    expect([await cellsOf(file), await cellsOf(file, { sheet: 'old' })]).toEqual([[['new']], [['old']]]);
  });

  it('counts days from 1904 where it says so, and keeps padded codes and errors', async () => {
    const row = [
      { t: 'n', v: 1, z: 'yyyy-mm-dd' },
      { t: 'n', v: 110, z: '0000' },
      { t: 'e', v: 0x2a },
    ];
    const file = workbook('biff8', { Books: [row] }, { WBProps: { date1904: true } });
    expect(await cellsOf(file)).toEqual([['1904-01-02', '0110', '#N/A']]);
  });

  it.each(['biff2', 'biff5'])('is read in the old form %s', async (bookType) => {
    expect(await cellsOf(workbook(bookType, { Books: [['Rent', 12.5]] }))).toEqual([['Rent', '12.5']]);
  });

  it('is read from a container of any size', async () => {
    for (const length of [1, 3000]) {
      const rows = Array.from({ length }, (_, i) => [String(i), 'Rent']);
      expect(await cellsOf(workbook('biff8', { Books: rows }))).toEqual(rows);
    }
  });

  it('is refused when its sectors run in a circle', async () => {
    const file = workbook('biff8', { Books: [['Rent']] });
    const [directory, table] = [file.readUInt32LE(48), file.readUInt32LE(76)];
    file.writeUInt32LE(directory, (table + 1) * 512 + directory * 4);
    await expect(cellsOf(file)).rejects.toMatchObject(refusal('bad-file', /used twice/));
  });

  it('is refused when a cell lies outside the columns of the format', async () => {
    const file = workbook('biff8', { Books: [[0.123]] });
    const numberRecord = file.indexOf(Buffer.from('03020e0000000000', 'hex'));
    file.writeUInt16LE(0xff00, numberRecord + 6);
    await expect(cellsOf(file)).rejects.toMatchObject(refusal('bad-file', /past column 256/));
  });

  it('is refused past 64 MB', async () => {
    const file = Buffer.concat([workbook('biff8', { Books: [['Rent']] }), Buffer.alloc(64 * 2 ** 20)]);
    await expect(cellsOf(file)).rejects.toMatchObject(refusal('limit-exceeded', /over 64 MB/));
  });

  it('is refused when a stretch of it is blank', async () => {
    const file = workbook('biff8', { Books: Array.from({ length: 300 }, (_, i) => [i, i]) });
    await expect(cellsOf(file.fill(0, 4096, 4608))).rejects.toMatchObject(refusal('bad-file', /damaged/));
  });
});

it('refuses a password by name', async () => {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, '/EncryptedPackage', Buffer.alloc(64));
  const files = [
    CFB.write(container, { type: 'buffer' }),
    Buffer.from('0908040000060500' + '2f0002000100', 'hex'),
    await zip({ mimetype: '', 'META-INF/manifest.xml': '<manifest:encryption-data/>', 'content.xml': '?' }),
  ];
  for (const file of files) await expect(open(file)).rejects.toMatchObject(refusal('unsupported', /with a password/));
});

describe('an OpenDocument workbook', () => {
  const row = (cells, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;

  it('repeats filled rows and cells, and leaves out hidden sheets, comments and covered cells', async () => {
    const cells = [
      '<table:table-cell><office:annotation><text:p>Note</text:p></office:annotation><text:p>a<text:s/><text:span>b</text:span> &amp; c</text:p></table:table-cell>',
      '<table:covered-table-cell office:value-type="float" office:value="9"/>',
      odsCell('0110', 'office:value-type="float" office:value="110" table:number-columns-repeated="2"'),
    ].join('');
    const empty = row('<table:table-cell table:number-columns-repeated="16384"/>', 1_048_000);
    const file = await ods(
      `<table:table table:style-name="h">${row(odsCell('old'))}</table:table><table:table>${row(cells, 2)}${empty}</table:table>`,
      '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>',
    );
    expect(await cellsOf(file)).toEqual(Array(2).fill(['a b & c', '', '0110', '0110']));
  });

  it('refuses a filled row that is repeated a million times', async () => {
    const file = await ods(`<table:table>${row(odsCell('x'), 1_000_000)}</table:table>`);
    await expect(open(file)).rejects.toMatchObject(refusal('limit-exceeded', /repeat the row above/));
  });
});

it('places the cells of Excel 2003 XML by their index and their merging', async () => {
  const file = `\n<?xml version="1.0"?><Workbook><Styles><Style ss:ID="s"><NumberFormat ss:Format="Standard"/></Style></Styles><Worksheet><Table><Row>
<Cell ss:MergeAcross="1"><Data ss:Type="String">a<B>b</B></Data><Comment><Data>Note</Data></Comment></Cell>
<Cell ss:StyleID="s"><Data ss:Type="Number">1200</Data></Cell><Cell ss:Index="5" ss:Formula="=1+1"/></Row></Table></Worksheet></Workbook>`;
  expect(await cellsOf(file)).toEqual([['ab', '', '1200', '', '=1+1']]);
});

it('leaves out the rows in which Banana describes its columns', async () => {
  const rows = ['Date', 'DateTime', 'first'].map((text) => `<Row><Cell><Data>${text}</Data></Cell></Row>`).join('');
  const file = `<Workbook><CustomDocumentProperties><RowFieldName>1</RowFieldName><RowDataBegin>3</RowDataBegin></CustomDocumentProperties>
<Worksheet><Table>${rows}</Table></Worksheet></Workbook>`;
  expect(await cellsOf(file)).toEqual([['Date'], ['first']]);
});

describe('a web page', () => {
  it('is read across its tables', async () => {
    const rows = table();
    const file = `<html><body><h1>Journal</h1>${page(rows.slice(0, 3))}${page(rows.slice(3))}</body></html>`;
    expect((await open(file)).format).toBe('html');
    expect(await postingsOf(file)).toEqual(CLEAN);
  });

  it('keeps columns under merged cells, without end tags, in its own encoding', async () => {
    const file = `<meta charset="iso-8859-15"><style>td{}</style><table><tr><td rowspan=2>\xa4&nbsp;&eacute;<td colspan=2>a<br>b<td>c
<tr><td>d<td x:num="1234.56">1,235</table>`;
    expect(await cellsOf(Buffer.from(file, 'latin1'))).toEqual([
      ['€ é', 'a b', '', 'c'],
      ['', 'd', '1234.56'],
    ]);
  });

  it.each([page(table()).replace('</table>', ''), `<html><body>${page(table())}`])('is refused when cut off', (file) =>
    expect(open(file)).rejects.toMatchObject(refusal('bad-file', /is cut off/)),
  );
});

it.skipIf(noSamples).each(['xls', 'ods'])('reads the same lines from an Odoo import in %s as in CSV', async (type) => {
  const columns = { date: 1, daybook: 2, account: 3, description: 6, debit: 7, credit: 8 };
  const read = (ending) => journalsOf(readFileSync(samplePath(`exports/odoo-move-import.${ending}`)), { columns });
  const lines = async (ending) => (await read(ending)).flatMap((one) => one.lines.map((l) => [l.account, l.amount]));
  expect(await lines(type)).toHaveLength(9);
  expect(await lines(type)).toEqual(await lines('csv'));
});
