import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { gapsOf, inCase } from './cases.js';

const numbers = (ids) => ids.map((id) => id.replace('2025//', '')).join('+');
const outline = ({ matches, unmatchedReasons }) => [
  ...matches.map(({ left, right, status, rule }) => `${numbers(left)}=${numbers(right)} ${status} ${rule}`),
  ...unmatchedReasons.map(({ id, kind }) => `${id} ${kind}`),
];
const codesOf = ({ notes }) => notes.map(({ code }) => code);

it.each([
  ['10-summary-account-nets-to-zero', [], ['1+2+3+4+5=501 matched group']],
  ['11-summary-at-month-end', [], ['1+2+3=501 matched group']],
  ['12-weekly-statement', [], ['1+2+3=501 matched group', '4+5=502 matched group']],
  ['13-clearing-account', [], ['1=501+502 matched interim']],
  ['14-reversed-and-rebooked', [], ['=501+502 matched reversal', '1=503 matched identical']],
  ['15-accrual-reversed', [], ['1=501 matched identical', '2=502+503 matched group']],
  ['17-other-fiscal-year', [], ['1=1 matched identical', '2=2 matched identical']],
  [
    '18-cutover-on-first-day',
    ['--from', '2025-07-01', '--brought-forward'],
    ['=501+502 matched opening-balance', '3=503 matched identical'],
  ],
  ['22-gross-with-vat-code', ['--gross', 'right'], ['1=501 matched identical']],
])('%s agrees', async (name, flags, matches) => {
  const report = await inCase(name).report(...flags);
  expect(outline(report)).toEqual(matches);
  expect([report.code, report.verdict, gapsOf(report)]).toEqual([0, 'agree', {}]);
});

it("pairs each month's rent with its own", async () => {
  expect(outline(await inCase('08-period-end-dates').report())).toEqual(
    [1, 2, 3, 4].map((month) => `${month}=50${month} different same-month`),
  );
});

it('names the order that a summary lacks', async () => {
  const books = inCase('09-summary-one-missing');
  const report = await books.report();
  expect(outline(report)).toEqual(['1+2+3+4+5+6+7+8=501 different group']);
  expect(report.matches[0].remainderOf).toEqual({ left: ['2025//5'], right: [] });
  expect(report.causes).toMatchObject([{ kind: 'missing', count: 1, amount: '455.00' }]);
  expect((await books.reconcile()).stdout).toContain('The summary in right.csv lacks 2025//5 (W705): 455.00');
});

it('compares before the closing', async () => {
  const report = await inCase('16-closing-entry').report();
  expect(gapsOf(report)).toEqual({ 1930: '450.00', 5010: '-450.00' });
  expect(outline(report)).toEqual(['=3 matched closing', '1=1 matched identical', expect.stringMatching(/^2=2 /)]);
  expect(codesOf(report)).toContain('before-closing');
});

it('gives no verdict on a closing to an account without a name, and says how to settle that', async () => {
  const books = inCase('16-closing-entry');
  const left = books.path('left.ndjson');
  writeFileSync(left, readFileSync(left, 'utf8').replaceAll('2500.00', '2050.00'));
  const { code, verdict, headline } = await books.report();
  expect([code, verdict]).toEqual([2, 'inconclusive']);
  expect(headline).toMatch(/^No verdict: .* closed to 2099, which may not be equity\..* --equity 2099,/);
  expect((await books.reconcile()).stderr).toContain('--equity 2099');
  expect(await books.report('--equity', '2091,2099')).toMatchObject({ code: 0, verdict: 'agree' });
});

it('has one note for another fiscal year', async () => {
  expect(codesOf(await inCase('17-other-fiscal-year').report())).toEqual(['other-fiscal-year']);
});

it('compares connected accounts as a group, and keeps the codes that each side booked on', async () => {
  const report = await inCase('21-many-to-many').report('--map', 'mapping.csv');
  expect(report.verdict).toBe('agree');
  expect(report.balances.find(({ account }) => account === '8000+8100').mappedFrom).toEqual(['3010', '3040']);
});

it('leaves gross amounts open until it is told, and refuses a side that states no tax', async () => {
  const books = inCase('22-gross-with-vat-code');
  expect(gapsOf(await books.report())).toEqual({ 2641: '-200.00', 6540: '200.00' });
  const { code, stderr } = await books.reconcile('--gross', 'left');
  expect([code, stderr]).toEqual([2, expect.stringContaining('No line in left.csv states the amount of its tax.')]);
});

it('does not take one look-alike reference for shared references', async () => {
  const report = await inCase('23-bank-references').report();
  expect(report.matches.map(({ left, right }) => `${numbers(left)}=${numbers(right)}`)).toEqual(
    [1, 2, 3, 4, 5].map((n) => `${n}=50${n}`),
  );
  expect(report.causes.map(({ kind }) => kind).sort()).toEqual(['date', 'rounding']);
});
