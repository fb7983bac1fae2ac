import type { JournalDraft } from '@crossledger/core';
import type { Remarks } from '@crossledger/core/adapter';
import type { Books } from '../books.js';
import { CATEGORIES, type Category } from '../daybooks/daybooks.js';

export interface ChosenDaybook {
  readonly code: string;
  readonly category: Category;
}

// What a new Dutch company has. They count only where they exist.
const USUAL: Readonly<Record<Category, string>> = {
  general: 'MEMO',
  sales: 'VRK',
  purchase: 'INK',
  bank: 'BNK',
  cash: 'KAS',
};

/** The daybook that a draft names, or else the one for its kind. Its category decides the layout of the lines. */
export async function chooseDaybook(
  { directory, settings }: Books,
  { daybook, kind }: Pick<JournalDraft, 'daybook' | 'kind'>,
  remarks: Remarks,
  signal?: AbortSignal,
): Promise<ChosenDaybook | undefined> {
  const likely = CATEGORIES.find((category) => category === kind) ?? 'general';
  const named = daybook ?? settings.daybooks?.[likely];
  if (named !== undefined) {
    for (const category of new Set([likely, ...CATEGORIES])) {
      if ((await directory.daybooks(category, signal)).has(named)) return { code: named, category };
    }
    remarks.problems.push({
      code: 'unknown-daybook',
      field: 'daybook',
      message: `The target has no daybook ${named}.`,
    });
    return undefined;
  }
  const codes = [...(await directory.daybooks(likely, signal))];
  const code = codes.length === 1 ? codes[0] : codes.find((one) => one === USUAL[likely]);
  if (code !== undefined) return { code, category: likely };
  const choice = codes.length === 0 ? `no ${likely} daybook` : `several ${likely} daybooks (${codes.join(', ')})`;
  const message = `The company has ${choice}. Name one, or set the option daybooks.${likely}.`;
  remarks.problems.push({ code: 'unknown-daybook', field: 'daybook', message });
  return undefined;
}
