import type { Balance, Company, JournalField, StatedBalances } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Batch, Format, LedgerFileFormat, MasterData, Pass } from '../format.js';
import type { LedgerFileOptions } from '../options.js';
import { byAccount, chooseStatements } from './accounts.js';
import { type Joined, joinStatements } from './join.js';
import { BankJournals } from './journals.js';
import { checkEntryCount, type Statement } from './statement.js';

export type StatementReader = (pass: Pass) => Promise<readonly Statement[]>;

const HOLDS: readonly JournalField[] = [
  'description',
  'line.description',
  'line.reference',
  'line.date',
  'line.party',
  'line.foreign',
];
const JOURNALS_PER_BATCH = 1000;

function statedBalancesOf(accounts: readonly Joined[]): StatedBalances {
  const balances = (which: 'opening' | 'closing'): Balance[] | undefined => {
    const stated = accounts.flatMap(({ account, [which]: amount }) => (amount ? [{ account, amount }] : []));
    return stated.length > 0 ? stated : undefined;
  };
  const days = (which: 'from' | 'to'): string[] => accounts.flatMap((joined) => joined[which] ?? []).sort();
  return compact({
    from: days('from')[0],
    to: days('to').at(-1),
    opening: balances('opening'),
    closing: balances('closing'),
  });
}

function reportUnbooked(statements: readonly Statement[], { findings }: Pass): void {
  const count = statements.reduce((sum, { unbooked = 0 }) => sum + unbooked, 0);
  if (count === 0) return;
  findings.add({ code: 'not-booked', message: `Entries that are pending or have failed are left out: ${count}.` });
}

async function* readLedger(
  all: readonly Statement[],
  pass: Pass,
  options: LedgerFileOptions,
): AsyncGenerator<Batch, MasterData> {
  const statements = chooseStatements(pass.name, all, options);
  const entryCount = statements.reduce((sum, { entries }) => sum + entries.length, 0);
  checkEntryCount(pass.name, entryCount);
  reportUnbooked(statements, pass);
  const accounts = byAccount(statements).map(([account, own]) => joinStatements(account, own, pass.findings));
  const company: Company = compact({
    name: statements.find(({ owner }) => owner)?.owner,
    currency: statements.find(({ currency }) => currency)?.currency,
  });
  const journals = new BankJournals(company.currency);
  for (const { account, entries } of accounts) {
    for (let at = 0; at < entries.length; at += JOURNALS_PER_BATCH) {
      const batch = entries.slice(at, at + JOURNALS_PER_BATCH);
      yield { company, journals: batch.map((entry) => journals.journalOf(account, entry)) };
    }
  }
  return {
    company,
    accounts: accounts.map(({ account, name }) => compact({ code: account, name })),
    parties: journals.parties(),
    dimensions: [],
    periods: [],
    daybooks: [],
    taxCodes: [],
    openingBalances: accounts.flatMap(({ account, opening, from, entries }) => {
      const date = from ?? entries.map((entry) => entry.date).sort()[0];
      return opening === undefined ? [] : [compact({ account, amount: opening, date })];
    }),
    statedBalances: statedBalancesOf(accounts),
  };
}

/** Makes a format of whatever gives statements. They are held whole, since their order and overlaps show only then. */
export function statementFormat(
  name: LedgerFileFormat,
  statements: StatementReader,
  options: LedgerFileOptions,
): Format {
  return {
    name,
    holds: HOLDS,
    hasOpeningBalances: true,
    statesBalances: true,
    isStatement: true,
    statements,
    async *read(pass) {
      return yield* readLedger(await statements(pass), pass, options);
    },
  };
}
