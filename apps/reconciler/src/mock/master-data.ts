import {
  type Account,
  type Daybook,
  type Dimension,
  formatPeriod,
  type Ledger,
  type Party,
  type PeriodRef,
  type Readable,
  type TaxCode,
} from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { MockLedgerOptions } from '@crossledger/mock';
import { openPeriodsFor } from './open-periods.js';

/** A list that keeps the first item of each key. */
class Register<T> {
  readonly #items = new Map<string, T>();
  readonly #keyOf: (item: T) => string;

  constructor(declared: readonly T[], keyOf: (item: T) => string) {
    this.#keyOf = keyOf;
    for (const item of declared) this.add(item);
  }

  add(item: T | undefined): void {
    if (item !== undefined && !this.#items.has(this.#keyOf(item))) this.#items.set(this.#keyOf(item), item);
  }

  get items(): T[] {
    return [...this.#items.values()];
  }
}

/** Empty books that all of a ledger's journals can be posted to. Codes that it uses without declaring them count too. */
export async function masterDataOf(ledger: Ledger, signal: AbortSignal): Promise<MockLedgerOptions> {
  const call = { signal };
  const has = (list: Readable): boolean => ledger.capabilities.read.includes(list);
  const byCode = ({ code }: { readonly code: string }): string => code;
  const accounts = new Register<Account>(has('accounts') ? await ledger.accounts(call) : [], byCode);
  const daybooks = new Register<Daybook>(has('daybooks') ? await ledger.daybooks(call) : [], byCode);
  const taxCodes = new Register<TaxCode>(has('taxCodes') ? await ledger.taxCodes(call) : [], byCode);
  const parties = new Register<Party>(
    has('parties') ? await ledger.parties(call) : [],
    ({ role, code }) => `${role} ${code}`,
  );
  const dimensions = new Register<Dimension>(has('dimensions') ? await ledger.dimensions(call) : [], ({ type, code }) =>
    JSON.stringify([type, code]),
  );
  const named = new Register<PeriodRef>([], formatPeriod);
  const dates = new Set<string>();

  for await (const { daybook, kind, date, period, lines } of ledger.journals(call)) {
    if (daybook) daybooks.add(compact({ code: daybook, kind }));
    dates.add(date);
    named.add(period);
    for (const line of lines) {
      accounts.add({ code: line.account });
      parties.add(line.party);
      if (line.tax?.code) taxCodes.add({ code: line.tax.code });
      for (const { type, code } of line.dimensions ?? []) dimensions.add({ type, code });
    }
  }
  for (const code of taxCodes.items.flatMap((taxCode) => taxCode.accounts ?? [])) accounts.add({ code });

  return {
    company: await ledger.company(call),
    accounts: accounts.items,
    parties: parties.items,
    dimensions: dimensions.items,
    daybooks: daybooks.items,
    taxCodes: taxCodes.items,
    periods: openPeriodsFor(has('periods') ? await ledger.periods(call) : [], dates, named.items),
  };
}
