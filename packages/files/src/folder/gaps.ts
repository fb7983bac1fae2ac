import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { compareText, type Mark, type Series } from './marks.js';

const MONTHS_IN_A_YEAR = 12;

const monthNumber = (date: string): number =>
  Number(date.slice(0, 4)) * MONTHS_IN_A_YEAR + Number(date.slice(5, 7)) - 1;
const yearOf = (month: number): number => Math.floor(month / MONTHS_IN_A_YEAR);
const monthName = (month: number): string =>
  `${yearOf(month)}-${String((month % MONTHS_IN_A_YEAR) + 1).padStart(2, '0')}`;
const lengthOf = ({ first, last }: Series): number => monthNumber(last) - monthNumber(first) + 1;

function numbersOf({ marks }: Series, pick: (a: number, b: number) => number): Map<Mark['daybook'], number> {
  const picked = new Map<Mark['daybook'], number>();
  for (const { daybook, number = '', opening } of marks) {
    const value = Number(/\d+$/.exec(number)?.[0]);
    if (!opening) picked.set(daybook, pick(value, picked.get(daybook) ?? value));
  }
  return picked;
}

/** Whether each daybook that both files have goes on with the very next number. */
function numbersRunOn(earlier: Series, later: Series): boolean {
  const highest = numbersOf(earlier, Math.max);
  const shared = [...numbersOf(later, Math.min)].filter(([daybook]) => highest.has(daybook));
  return shared.length > 0 && shared.every(([daybook, lowest]) => highest.get(daybook) === lowest - 1);
}

/** Whether numbers are missing between the files. Daybooks may share one series, and a number may start with its year. */
function numbersSkip(earlier: Series, later: Series): boolean {
  const [highest, lowest] = [numbersOf(earlier, Math.max), numbersOf(later, Math.min)];
  if (Math.max(...highest.values()) + 1 === Math.min(...lowest.values())) return false;
  const year = later.first.slice(0, 4);
  const startsAgain = (number: number): boolean =>
    !earlier.last.startsWith(year) &&
    [year, year.slice(2)].some((start) => new RegExp(`^${start}0+1$`).test(`${number}`));
  return [...lowest].some(([daybook, number]) => number > (highest.get(daybook) ?? number) + 1 && !startsAgain(number));
}

/** Reports the whole months between the files. They block where a file would fit or numbers are missing, unless something shows a quiet time. */
export function reportGaps<T extends Series>(
  all: readonly T[],
  followsOn: (file: T) => boolean,
  findings: Findings,
): void {
  const files = all.filter(({ first }) => first !== '').sort((a, b) => compareText(a.first, b.first));
  const isFilePerYear = new Set(files.map(({ last }) => last.slice(0, 4))).size === files.length;
  let emptyFiles = all.length - files.length;
  let earlier: T | undefined;
  for (const later of files) {
    const before = earlier;
    if (earlier === undefined || later.last > earlier.last) earlier = later;
    if (before === undefined || followsOn(later)) continue;
    const [from, to] = [monthNumber(before.last) + 1, monthNumber(later.first) - 1];
    const months = to - from + 1;
    if (months < 1) continue;
    const skips = numbersSkip(before, later);
    if (!skips && months < Math.min(lengthOf(before), lengthOf(later))) continue;

    const missingYears = yearOf(to + 1) - yearOf(from - 1) - 1;
    const missingFiles = isFilePerYear ? Math.max(missingYears, 0) : months;
    const hasEmptyFiles = missingFiles <= emptyFiles && (missingFiles > 0 || !skips);
    if (hasEmptyFiles) emptyFiles -= missingFiles;
    const isQuiet = hasEmptyFiles || numbersRunOn(before, later);
    const range = months === 1 ? `in ${monthName(from)}` : `from ${monthName(from)} to ${monthName(to)}`;
    const verdict = isQuiet ? 'That seems to be a quiet time.' : 'A file seems to be missing.';
    const message = `No file has journals ${range}, between ${quoted(before.name)} and ${quoted(later.name)}. ${verdict}`;
    findings.add({ code: 'gap', message, ...(isQuiet && { blocking: false }) });
  }
}
