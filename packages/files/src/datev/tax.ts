import { addAmounts, type CalendarDate, divideAmount, type Line, multiplyAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { BatchHeader } from './header.js';

type Level = 'full' | 'reduced' | 'formerFull' | 'formerReduced';

/** Germany lowered its rates for the second half of 2020, and DATEV's keys and accounts followed the date. */
const RATES: readonly ({ readonly from: CalendarDate } & Partial<Record<Level, string>>)[] = [
  { from: '2007-01-01', full: '19', reduced: '7', formerFull: '16' },
  { from: '2020-07-01', full: '16', reduced: '5', formerFull: '19', formerReduced: '7' },
  { from: '2021-01-01', full: '19', reduced: '7', formerFull: '16' },
];

/** The keys for domestic output and input tax, which is inside the amount. */
const KEYS: readonly (readonly [Level, readonly string[]])[] = [
  ['full', ['3', '9', '101', '401']],
  ['reduced', ['2', '8', '102', '402']],
  ['formerFull', ['5', '7']],
  ['formerReduced', ['4', '6']],
];

/** The main accounts for sales and goods, which work out their tax without a key. Each stands for ten accounts. */
const AUTOMATIC: readonly { start: string; chart: number; level: Level; isInOneChart?: true }[] = [
  { start: '840', chart: 3, level: 'full', isInOneChart: true },
  { start: '830', chart: 3, level: 'reduced', isInOneChart: true },
  { start: '340', chart: 3, level: 'full' },
  { start: '330', chart: 3, level: 'reduced' },
  { start: '440', chart: 4, level: 'full' },
  { start: '430', chart: 4, level: 'reduced' },
  { start: '540', chart: 4, level: 'full', isInOneChart: true },
  { start: '530', chart: 4, level: 'reduced', isInOneChart: true },
];

/** The account classes of both standard charts, from the least to the most likely to hold a cost or a revenue. */
const CLASSES = ['19', '23', '0', '45678'];

const padded = ({ account }: Line, { accountLength }: BatchHeader): string => account.padStart(accountLength, '0');

function automaticLevel(line: Line, header: BatchHeader): Level | undefined {
  if (line.party) return undefined;
  const found = AUTOMATIC.find(({ start }) => padded(line, header).startsWith(start));
  const applies = header.chart === undefined ? found?.isInOneChart : found?.chart === header.chart;
  return applies ? found?.level : undefined;
}

/** The line that a key is about. Between two alike, it is the counter account's. */
function keyedLine(lines: readonly Line[], header: BatchHeader): Line | undefined {
  const rank = (line: Line): number =>
    line.party ? -1 : CLASSES.findIndex((classes) => classes.includes(padded(line, header).charAt(0)));
  return lines.toSorted((a, b) => rank(a) - rank(b)).at(-1);
}

function taxIn({ amount }: Line, level: Level | undefined, date: CalendarDate): Line['tax'] {
  const rate = level && RATES.findLast(({ from }) => from <= date)?.[level];
  if (rate === undefined) return undefined;
  return { rate, amount: divideAmount(multiplyAmount(amount, rate), addAmounts('100', rate)) };
}

/** The lines with the tax that their key or their account puts inside the amount, on the day of the supply. */
export function withTax(lines: Line[], key: string | undefined, header: BatchHeader, date: CalendarDate): Line[] {
  if (key === undefined) {
    return lines.map((line) => compact({ ...line, tax: taxIn(line, automaticLevel(line, header), date) }));
  }
  const level = KEYS.find(([, keys]) => keys.includes(key))?.[0];
  const keyed = keyedLine(lines, header);
  return lines.map((line) => (line === keyed ? { ...line, tax: { code: key, ...taxIn(line, level, date) } } : line));
}
