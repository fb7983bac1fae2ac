import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isBlocking } from '@crossledger/core/adapter';
import { collect, scratchFolder } from '#fixtures/support';
import { openLedgerFile } from '../src/index.js';
import { rows } from './books.js';

export function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const openFolder = (files, options?) => openLedgerFile(folderOf(files), options);

/** A list of lines, from journals written as `DATE NUMBER AMOUNT [TEXT]`. The number `-` is none. */
export function list(...journals) {
  const lines = journals.flatMap((journal) => {
    const [date, written, amount, text = 'Rent'] = journal.split(' ');
    const number = written === '-' ? '' : written;
    return [`${date},${number},4000,${text},${amount},`, `${date},${number},1100,${text},,${amount}`];
  });
  return rows('Date,Journal number,Account,Description,Debit,Credit', ...lines);
}

/** A folder's journals, opening balances and findings as short texts. A blocking finding ends in `!`. */
export async function joined(files, options?) {
  const ledger = await openFolder(files, options);
  const posting = ({ account, amount }) => `${account}=${amount}`;
  const journals = await collect(ledger.journals());
  const findings = await ledger.findings();
  return {
    ledger,
    ids: journals.map(({ id }) => id),
    dates: journals.map(({ date }) => date),
    lines: journals.map(({ lines }) => lines.map(posting).join(' ')),
    openings: (await ledger.openingBalances?.())?.map(posting),
    findings: [...new Set(findings.map((finding) => finding.code + (isBlocking(finding) ? '!' : '')))].sort(),
    messages: findings.map(({ message }) => message).join('\n'),
  };
}
