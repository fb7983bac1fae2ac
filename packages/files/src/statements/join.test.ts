import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '#fixtures/support';
import { refusal } from '../../test/files.js';
import { mt940, statementOf, summarise } from '../../test/statements.js';
import { openLedgerFile } from '../index.js';

/** Days of March, on each of which 5.00 comes in. */
function days(first, last, text = 'Sale') {
  const day = (number) => `2603${String(number).padStart(2, '0')}`;
  const entries = Array.from({ length: last - first + 1 }, (_, i) => `:61:${day(first + i)}C5,NTRF\r\n:86:${text}`);
  return mt940(`F:C${day(first)}EUR${5 * (first - 1)},`, entries, `F:C${day(last)}EUR${5 * last},`);
}

it.each([
  ['follow each other', [days(1, 3), days(4, 6)], []],
  ['come newest first', [days(4, 6), days(1, 3)], []],
  ['come twice', [days(1, 3), days(4, 6), days(1, 3)], ['overlap']],
  ['overlap', [days(1, 4), days(3, 6)], ['overlap']],
  ['overlap in other words', [days(1, 4), days(3, 6, 'Verkoop')], ['overlap']],
  ['lie inside another', [days(1, 6), days(2, 3)], ['overlap']],
  ['start together', [days(1, 2), days(1, 6)], ['overlap']],
])('counts each entry once where statements %s', async (_, statements, findings) => {
  expect(await statementOf(statements.join(''))).toMatchObject({
    entries: [1, 2, 3, 4, 5, 6].map((day) => `2026-03-0${day} 5.00`),
    days: ['2026-03-01', '2026-03-06'],
    balances: ['0.00', '30.00'],
    findings,
  });
});

it('gives an entry the same id in every download', async () => {
  expect((await statementOf(days(3, 4))).ids).toEqual((await statementOf(days(1, 4))).ids.slice(2));
});

it('reports a missing statement', async () => {
  expect((await statementOf(days(1, 2) + days(5, 6))).findings).toEqual(['closing-balance']);
});

it('keeps the same payment in two statements of one day', async () => {
  const second = mt940('F:C260301EUR5,', [':61:260301C5,NTRF', ':86:Sale'], 'F:C260301EUR10,');
  expect(await statementOf(second + days(1, 1))).toMatchObject({ entries: { length: 2 }, findings: [] });
});

it('asks for a choice between currencies', async () => {
  const both = days(1, 2) + mt940('F:C260301SEK7,', [], 'F:C260302SEK7,', '5000123');
  await expect(statementOf(both)).rejects.toMatchObject(refusal('bad-file', /in EUR, 5000123 in SEK/));
  expect(await statementOf(both, { bankAccount: 'sek' })).toMatchObject({ accounts: ['5000123'], currency: 'SEK' });
  expect((await statementOf(both, { bankAccount: 'NL91 ABNA 0417 1643 00' })).currency).toBe('EUR');
});

describe('a folder', () => {
  async function folderOf(...contents) {
    const folder = scratchFolder();
    for (const [at, content] of contents.entries()) writeFileSync(join(folder, `statement-${at}`), content);
    return summarise(await openLedgerFile(folder));
  }
  const list = (...rows) => ['Date,Payee,Paid in,Paid out', ...rows, ''].join('\n');

  it('joins pages and overlapping downloads', async () => {
    const pages = [
      days(3, 4).replace(':60F', ':60M').replace(':28C:1', ':28C:1/2'),
      days(1, 2).replace(':62F', ':62M'),
    ];
    expect(await folderOf(days(4, 6), ...pages)).toMatchObject({
      entries: { length: 6 },
      balances: ['0.00', '30.00'],
      findings: ['overlap'],
    });
  });

  it('shows a missing statement by its balances, or else by its days', async () => {
    expect((await folderOf(days(1, 2), days(5, 6))).findings).toEqual(['closing-balance']);
    expect((await folderOf(list('2026-01-30,A,5,'), list('2026-03-03,A,5,'))).findings).toEqual(['partial-file']);
  });

  it('counts what lists without balances share once, and keeps alike entries within one', async () => {
    const shared = ['2026-03-02,B,,3', '2026-03-02,B,,3'];
    const { entries } = await folderOf(list('2026-03-01,A,5,', ...shared), list(...shared, '2026-03-03,C,1,'));
    expect(entries).toEqual(['2026-03-01 5.00', '2026-03-02 -3.00', '2026-03-02 -3.00', '2026-03-03 1.00']);
  });
});
