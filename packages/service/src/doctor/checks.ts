import {
  type Journal,
  type JournalFilter,
  type Ledger,
  type Period,
  type Readable,
  subtractAmounts,
} from '@crossledger/core';
import {
  type Check,
  type CheckOutcome,
  dateOf,
  endOfMonth,
  JournalTally,
  markerKey,
  sumJournals,
} from '@crossledger/core/adapter';
import { count, money } from '@crossledger/reports/internal/text';

const LISTS = [
  ['accounts', 'account'],
  ['periods', 'period'],
  ['daybooks', 'daybook'],
  ['taxCodes', 'tax code'],
  ['dimensions', 'dimension value'],
  ['parties', 'customer or supplier record'],
  ['openItems', 'open item'],
] as const satisfies readonly (readonly [Readable, string])[];
const YEARS_TRIED = 3;

/** The outcome for something that the adapter takes for granted. */
function assumption(what: string, holds: string, breaches: readonly string[], noun: string): CheckOutcome {
  if (breaches.length === 0) return { status: 'ok', summary: holds };
  const summary = `Our assumption that ${what} fails for ${count(breaches.length, noun)}.`;
  return { status: 'failed', summary, details: breaches.slice(0, 5) };
}

async function collect(journals: AsyncIterable<Journal>): Promise<Journal[]> {
  const all: Journal[] = [];
  for await (const journal of journals) all.push(journal);
  return all;
}

/** The latest fiscal year with journals. */
async function sampleYear(
  ledger: Ledger,
  signal: AbortSignal,
): Promise<{ range: JournalFilter; journals: Journal[] } | undefined> {
  if (!ledger.capabilities.read.includes('periods')) {
    const journals = await collect(ledger.journals({ signal }));
    return journals.length > 0 ? { range: {}, journals } : undefined;
  }
  const begun = ({ start }: Period): boolean => start !== undefined && start <= dateOf(Date.now());
  const years = new Set((await ledger.periods({ signal })).filter(begun).map(({ year }) => year));
  for (const year of [...years].sort((a, b) => b - a).slice(0, YEARS_TRIED)) {
    const range = { fromPeriod: { year, number: 0 }, toPeriod: { year, number: 99 } };
    const journals = await collect(ledger.journals({ ...range, signal }));
    if (journals.length > 0) return { range, journals };
  }
  return undefined;
}

/** Read-only checks, in the order in which they build on each other. */
export function doctorChecks(ledger: Ledger, signal: AbortSignal): Check[] {
  const offers = (list: Readable): boolean => ledger.capabilities.read.includes(list);
  let sample: Awaited<ReturnType<typeof sampleYear>>;
  const onSample = (
    name: string,
    run: (journals: Journal[], range: JournalFilter) => Promise<CheckOutcome>,
  ): Check => ({
    name,
    run: async () =>
      sample
        ? run(sample.journals, sample.range)
        : { status: 'skipped', summary: 'There are no journals to check this on.' },
  });
  return [
    ...LISTS.filter(([list]) => offers(list)).map(
      ([list, noun]): Check => ({
        name: list.replace(/[A-Z]/, ' $&').toLowerCase(),
        run: async () => ({ status: 'ok', summary: `${count((await ledger[list]({ signal })).length, noun)}.` }),
      }),
    ),
    {
      name: 'journals',
      async run() {
        sample = await sampleYear(ledger, signal);
        const years = sample ? `fiscal year ${sample.range.fromPeriod?.year}` : `the last ${YEARS_TRIED} fiscal years`;
        const where = offers('periods') ? years : 'all';
        return { status: 'ok', summary: `${count(sample?.journals.length ?? 0, 'journal')} in ${where}.` };
      },
    },
    onSample('whole journals', async (journals) => {
      const tally = new JournalTally();
      for (const journal of journals) tally.add(journal);
      const unbalanced = tally.findings
        .filter(({ code }) => code === 'unbalanced-journal')
        .map(({ message }) => message);
      return assumption(
        'a journal comes with all its lines, and no replaced ones,',
        'Every journal balances.',
        unbalanced,
        'journal',
      );
    }),
    onSample('balances', async (journals, range) => {
      if (ledger.capabilities.filters.balances.length === 0)
        return { status: 'skipped', summary: 'The system gives no balances of its own.' };
      const own = new Map(
        (await ledger.balances({ ...range, signal })).map(({ account, amount }) => [account, amount]),
      );
      const summed = new Map((await sumJournals(journals)).map(({ account, amount }) => [account, amount]));
      const gaps = [...new Set([...own.keys(), ...summed.keys()])].flatMap((account) => {
        const [theirs = '0.00', ours = '0.00'] = [own.get(account), summed.get(account)];
        const gap = money(subtractAmounts(ours, theirs));
        return theirs === ours
          ? []
          : `Account ${account}: the lines give ${money(ours)} and the system ${money(theirs)}, a gap of ${gap}.`;
      });
      const holds = `The lines add up to the system's own balances on ${count(own.size, 'account')}.`;
      return assumption("the lines add up to the system's own balances, debit positive,", holds, gaps, 'account');
    }),
    onSample('date filter', async (journals) => {
      const from = `${journals.at(-1)?.date.slice(0, 8)}01`;
      const to = endOfMonth(from);
      const found = new Set((await collect(ledger.journals({ from, to, signal }))).map(({ id }) => id));
      const missed = journals
        .filter(({ id, date }) => from <= date && date <= to && !found.has(id))
        .map(({ id }) => `Journal ${id} was missed.`);
      return assumption(
        'a search by date finds every journal of that date',
        "A month's search finds all its journals.",
        missed,
        'journal',
      );
    }),
    onSample('markers', async (journals) => {
      const firsts = new Map<string, string>();
      const repeats = journals.flatMap(({ id, marker }) => {
        const first = marker && (firsts.get(markerKey(marker)) ?? void firsts.set(markerKey(marker), id));
        return first ? `Journal ${id} has the marker of ${first}.` : [];
      });
      return assumption(
        'a posting key is booked once',
        `${count(firsts.size, 'posting marker')}, none twice.`,
        repeats,
        'journal',
      );
    }),
    {
      name: 'changes',
      async run() {
        if (!offers('changes')) return { status: 'skipped', summary: 'The system does not tell its changes.' };
        const { changed, removed } = await ledger.changes((await ledger.changes(undefined, { signal })).cursor, {
          signal,
        });
        return {
          status: 'ok',
          summary: `${count((await collect(changed)).length + removed.length, 'recent change')}.`,
        };
      },
    },
  ];
}
