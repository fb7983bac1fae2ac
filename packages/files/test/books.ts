import writeXlsx from 'write-excel-file/node';
import { collect } from '#fixtures/support';
import { open } from './files.js';

export const rows = (...lines) => `${lines.join('\n')}\n`;

/** A file's journals, opening balances and findings, each as a short text. */
export async function booksOf(content, options?) {
  const file = await open(content, options);
  const posting = ({ account, amount }) => `${account}=${amount}`;
  const journals = await collect(file.journals());
  return {
    journals: journals.map(({ id, lines }) => `${id} ${lines.map(posting).join(' ')}`),
    openings: (await file.openingBalances()).map(posting),
    findings: (await file.findings()).map(({ code }) => code),
  };
}

/** A comma-separated table without quotes as a workbook, with its numbers as numbers. */
export function asWorkbook(table) {
  const cell = (text) => (/^-?[1-9]\d*(\.\d+)?$/.test(text) ? Number(text) : text || null);
  const lines = table.trimEnd().split('\n');
  return writeXlsx(lines.map((line) => line.split(',').map(cell))).toBuffer();
}
