import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { monthOf } from '../stated-balances.js';
import { groupBy } from '../table/group-by.js';
import { originalOf, shareDays } from './marks.js';
import { isNumbered } from './pairs.js';
import type { Surveyed } from './survey.js';

const layoutOf = ({ layout, ledger }: Surveyed): string =>
  layout ? JSON.stringify(layout.columns.map(({ header }) => header)) : ledger.format;
const sizeOf = (files: readonly Surveyed[]): number => files.reduce((sum, { marks }) => sum + marks.length, 0);

/** Books may move to another system within a month. A list without numbers, such as a budget, goes by whole months. */
function overlap(a: Surveyed, b: Surveyed): boolean {
  if (a.marks.some(isNumbered) && b.marks.some(isNumbered)) return shareDays(a, b);
  return monthOf(a.first) <= monthOf(b.last) && monthOf(b.first) <= monthOf(a.last);
}

function shareEntry(file: Surveyed, others: readonly Surveyed[]): boolean {
  const own = new Set(file.marks.map(originalOf));
  return others.some(({ marks }) => marks.some((mark) => own.has(originalOf(mark))));
}

/** Reports the files of a rarer layout that cover the time of the others, but have none of their entries. */
export function reportStrays(files: readonly Surveyed[], findings: Findings): void {
  const filled = files.filter(({ marks }) => marks.length > 0);
  const layouts = [...groupBy(filled, layoutOf).values()].sort((a, b) => sizeOf(b) - sizeOf(a));
  for (const [position, alike] of layouts.entries()) {
    const commoner = layouts.slice(0, position).flat();
    for (const file of alike) {
      const rivals = commoner.filter((other) => overlap(file, other));
      if (rivals[0] === undefined || shareEntry(file, rivals)) continue;
      const message = `${quoted(file.name)} has another layout than ${quoted(rivals[0].name)} and covers the same time, but they share no journal. Both count; take out a file that is not part of these books, such as a budget.`;
      findings.add({ code: 'stray-file', message, blocking: true });
    }
  }
}
