import { z } from 'zod';
import { JOURNAL_FIELDS, type Readable } from '../../capabilities.js';
import { throwIfAborted, unsupported } from '../../errors.js';
import type { CallOptions, Ledger } from '../../ledger.js';
import { type Balance, balanceSchema, openItemSchema, openingBalanceSchema } from '../../model/balances.js';
import type { BalanceFilter, JournalFilter } from '../../model/filters.js';
import { type Journal, journalSchema } from '../../model/journal.js';
import {
  accountSchema,
  companySchema,
  daybookSchema,
  dimensionSchema,
  partySchema,
  periodSchema,
  taxCodeSchema,
} from '../../model/master-data.js';
import {
  BalanceSums,
  journalMatcher,
  openItemMatcher,
  parseBalanceFilter,
  parseJournalFilter,
  parseOpenItemFilter,
  sumJournals,
} from '../filtering.js';
import { parseInput } from '../validate.js';
import type { LedgerSource } from './source.js';

export const SYSTEM = 'This system';

const LISTS = [
  'accounts',
  'parties',
  'dimensions',
  'periods',
  'daybooks',
  'taxCodes',
  'openItems',
  'openingBalances',
] as const satisfies readonly Readable[];

/** What the source gives is checked, and its amounts get their one spelling, on which every comparison rests. */
function checked<Schema extends z.ZodType>(schema: Schema, value: unknown, what: string): z.output<Schema> {
  return parseInput(schema, value, `The adapter gave ${what} that cannot be used`, 'bad-response');
}

export function readingOf(source: LedgerSource): Ledger {
  function list<Schema extends z.ZodType>(name: (typeof LISTS)[number], schema: Schema) {
    return async ({ signal }: CallOptions = {}): Promise<z.output<Schema>[]> => {
      throwIfAborted(signal);
      if (source[name] === undefined) throw unsupported(SYSTEM, name);
      return checked(z.array(schema), await source[name]({ signal }), name);
    };
  }
  const periods = list('periods', periodSchema);

  async function* journals(options: JournalFilter & CallOptions = {}): AsyncGenerator<Journal> {
    const { signal } = options;
    const filter = parseJournalFilter(options);
    const needsPeriods = source.periods !== undefined && (filter.fromPeriod ?? filter.toPeriod) !== undefined;
    const matches = journalMatcher(filter, needsPeriods ? await periods({ signal }) : []);
    for await (const given of source.journals({ ...filter, signal })) {
      throwIfAborted(signal);
      const journal = checked(journalSchema, given, `a journal (${given?.id})`);
      if (matches(journal)) yield journal;
    }
  }

  async function balances(options: BalanceFilter & CallOptions = {}): Promise<Balance[]> {
    const { signal } = options;
    const { from, to, fromPeriod, toPeriod, accounts } = parseBalanceFilter(options);
    if (source.balances === undefined || fromPeriod || toPeriod) return sumJournals(journals(options), accounts);
    const sums = new BalanceSums();
    for (const one of checked(z.array(balanceSchema), await source.balances({ from, to, signal }), 'balances'))
      sums.add(one);
    return sums.balances(accounts);
  }

  return {
    capabilities: {
      read: [...LISTS.filter((name) => source[name] !== undefined), 'balances'],
      write: [],
      holds: source.holds ?? JOURNAL_FIELDS,
      ...(source.holdsOnly && { holdsOnly: source.holdsOnly }),
      filters: { journals: [], balances: source.balances ? ['date'] : [] },
    },
    async company({ signal } = {}) {
      throwIfAborted(signal);
      return checked(companySchema, await source.company({ signal }), 'a company');
    },
    journals,
    balances,
    periods,
    accounts: list('accounts', accountSchema),
    parties: list('parties', partySchema),
    dimensions: list('dimensions', dimensionSchema),
    daybooks: list('daybooks', daybookSchema),
    taxCodes: list('taxCodes', taxCodeSchema),
    async openItems(options) {
      const matches = openItemMatcher(parseOpenItemFilter(options));
      return (await list('openItems', openItemSchema)(options)).filter(matches);
    },
    changes: () => Promise.reject(unsupported(SYSTEM, 'changes')),
    ...(source.openingBalances && { openingBalances: list('openingBalances', openingBalanceSchema) }),
    ...(source.findings && { findings: async (call: CallOptions = {}) => (await source.findings?.(call)) ?? [] }),
  };
}
