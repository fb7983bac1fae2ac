import { createRequire } from 'node:module';
import { CrossledgerError } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import type * as SheetJs from '@e965/xlsx';
import type { Input } from '../input/input.js';
import { isCompoundFile, notRead } from '../input/signatures.js';
import { pastLimit, SAVE_AS_XLSX } from '../refusals.js';
import type { Cell, Row } from '../table/rows.js';
import { numberCell } from './cells.js';
import { compoundStreams } from './compound-file.js';
import { FIRST_ROWS, hasPassword, type Sheet, type Signal } from './sheet.js';
import { checkedRecords, damagedXls } from './xls-records.js';

// Only the CommonJS build loads the code pages in which Excel 95 and older write their text.
const sheetJs: typeof SheetJs = createRequire(import.meta.url)('@e965/xlsx');

const LARGEST = 64 * 2 ** 20;
const BATCH = 1000;
/** The format has no more, so a cell further out is damage. */
const XLS_COLUMNS = 256;

async function wholeFile(input: Input, signal: Signal): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of input.bytes(signal)) {
    size += chunk.length;
    if (size > LARGEST) throw pastLimit(`${input.name} is an .xls workbook of over 64 MB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function recordsIn(name: string, file: Buffer): Buffer {
  if (!isCompoundFile(file)) return file;
  const streams = compoundStreams(name, file);
  if (streams.has('encryptedpackage')) throw hasPassword(name);
  const records = streams.get('workbook') ?? streams.get('book');
  if (!records) throw notRead(name, 'an office document without a workbook in it', SAVE_AS_XLSX);
  return records();
}

function parse(name: string, file: Buffer): SheetJs.WorkBook {
  try {
    const records = checkedRecords(name, recordsIn(name, file));
    return sheetJs.read(records, { type: 'buffer', dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch (cause) {
    throw cause instanceof CrossledgerError ? cause : damagedXls(name, 'its structure cannot be read');
  }
}

function cellOf(cell: SheetJs.CellObject | undefined, is1904: boolean): Cell {
  if (cell?.v === undefined) return '';
  if (cell.t === 'n') return numberCell(String(cell.v), String(cell.z ?? ''), is1904);
  if (cell.t === 'e') return sheetJs.utils.format_cell(cell);
  return cell.t === 'b' ? String(Number(cell.v)) : String(cell.v);
}

function rowsOf(fileName: string, sheet: SheetJs.WorkSheet | undefined, is1904: boolean): Row[] {
  const stored: SheetJs.CellObject[][] = sheet?.['!data'] ?? [];
  if (stored.some((cells) => cells.length > XLS_COLUMNS)) throw damagedXls(fileName, 'it has a cell past column 256');
  return stored.flatMap((cells, index) => ({
    line: index + 1,
    cells: Array.from(cells, (cell) => cellOf(cell, is1904)),
  }));
}

/** The sheets of a binary Excel workbook, which is held whole. */
export async function xlsSheets(input: Input, signal: Signal): Promise<Sheet[]> {
  const { SheetNames, Sheets, Workbook } = parse(input.name, await wholeFile(input, signal));
  return SheetNames.map((name, index) => {
    const all = rowsOf(input.name, Sheets[name], Boolean(Workbook?.WBProps?.date1904));
    return {
      name,
      isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      firstRows: async () => all.slice(0, FIRST_ROWS),
      async *rows(given) {
        for (let start = 0; start < all.length; start += BATCH) {
          throwIfAborted(given);
          yield all.slice(start, start + BATCH);
        }
      },
    };
  });
}
