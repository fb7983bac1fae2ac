import { addAmounts, type Journal, type PostEntry, subtractAmounts } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';

interface Mistake {
  readonly what: string;
  /** The first journal with this text in this month is the victim. */
  readonly description: string;
  readonly month: number;
  apply(entry: PostEntry<Journal>): PostEntry<Journal>[];
}

function redrafted(entry: PostEntry<Journal>, change: Partial<Journal>): PostEntry<Journal>[] {
  return [{ ...entry, draft: { ...entry.draft, ...change } }];
}

/** What goes wrong in a migration. */
export const MISTAKES: readonly Mistake[] = [
  { what: 'a sales invoice is left out', description: 'Espresso machine service', month: 3, apply: () => [] },
  {
    what: 'a purchase invoice is entered twice',
    description: 'Bags and labels',
    month: 5,
    apply: (entry) => [entry, { ...entry, key: `${entry.key} again` }],
  },
  {
    what: 'depreciation of 625.00 is typed as 652.00',
    description: 'Depreciation',
    month: 7,
    apply: (entry) =>
      redrafted(entry, {
        lines: entry.draft.lines.map((line, i) => ({
          ...line,
          amount: (i === 0 ? addAmounts : subtractAmounts)(line.amount, '27'),
        })),
      }),
  },
  {
    what: 'an energy bill lands on office costs',
    description: 'Gas and electricity',
    month: 9,
    apply: (entry) =>
      redrafted(entry, {
        lines: entry.draft.lines.map((line) => (line.account === '4200' ? { ...line, account: '4500' } : line)),
      }),
  },
  {
    what: "a month's shop takings slip into the next month",
    description: 'Shop takings',
    month: 10,
    apply: (entry) => redrafted(entry, { date: addDays(entry.draft.date, 1) }),
  },
];

export function withMistakes(entries: readonly PostEntry<Journal>[]): PostEntry<Journal>[] {
  const victims = new Map(
    MISTAKES.map((mistake) => [
      entries.find(({ draft }) => draft.description === mistake.description && draft.period?.number === mistake.month),
      mistake,
    ]),
  );
  return entries.flatMap((entry) => victims.get(entry)?.apply(entry) ?? entry);
}
