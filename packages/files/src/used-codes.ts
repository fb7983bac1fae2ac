import type { Daybook, Dimension, Journal, PartyRef, PeriodRef } from '@crossledger/core';
import { comparePeriods, formatPeriod } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Findings } from './findings.js';
import type { MasterData } from './format.js';

/** A code, and the first journal that uses it. */
interface Use<T> {
  readonly value: T;
  readonly journal: string;
}

const partyKey = ({ role, code }: PartyRef): string => `${role} ${code}`;
const dimensionKey = ({ type, code }: Dimension): string => `${type.length} ${type} ${code}`;

function sorted<T>(uses: ReadonlyMap<string, Use<T>>): T[] {
  return [...uses].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, use]) => use.value);
}

/** The codes that journals use: the master data of a file that has none, and a check on one that has. */
export class UsedCodes {
  readonly #accounts = new Map<string, Use<string>>();
  readonly #taxCodes = new Map<string, Use<string>>();
  readonly #parties = new Map<string, Use<PartyRef>>();
  readonly #dimensions = new Map<string, Use<Dimension>>();
  readonly #periods = new Map<string, Use<PeriodRef>>();
  readonly #daybooks = new Map<string, Use<Daybook>>();
  readonly #seen = {
    period: new Map<string, Set<unknown>>(),
    party: new Map<string, Set<unknown>>(),
    dimension: new Map<string, Set<unknown>>(),
  };

  /** Quicker than joining the two parts into a key for every line. */
  #isNew(kind: 'period' | 'party' | 'dimension', group: string, code: unknown): boolean {
    const codes = this.#seen[kind].get(group);
    if (codes?.has(code)) return false;
    if (!codes?.add(code)) this.#seen[kind].set(group, new Set([code]));
    return true;
  }

  add({ id: journal, daybook, kind, period, lines }: Journal): void {
    const note = <T>(uses: Map<string, Use<T>>, key: string, value: T): void => {
      if (!uses.has(key)) uses.set(key, { value, journal });
    };
    if (period && this.#isNew('period', String(period.year), period.number))
      note(this.#periods, formatPeriod(period), period);
    if (daybook !== undefined) {
      const known = this.#daybooks.get(daybook)?.value;
      if (known === undefined) note(this.#daybooks, daybook, compact({ code: daybook, kind }));
      // A daybook has a kind only while all its journals agree on one.
      else if (known.kind && known.kind !== kind) this.#daybooks.set(daybook, { value: { code: daybook }, journal });
    }
    for (const { account, party, tax, dimensions } of lines) {
      note(this.#accounts, account, account);
      if (party && this.#isNew('party', party.role, party.code)) note(this.#parties, partyKey(party), party);
      if (tax?.code) note(this.#taxCodes, tax.code, tax.code);
      if (dimensions === undefined) continue;
      for (const { type, code } of dimensions)
        if (this.#isNew('dimension', type, code)) note(this.#dimensions, dimensionKey({ type, code }), { type, code });
    }
  }

  masterData(): Omit<MasterData, 'company'> {
    return {
      accounts: sorted(this.#accounts).map((code) => ({ code })),
      parties: sorted(this.#parties),
      dimensions: sorted(this.#dimensions),
      periods: sorted(this.#periods).sort(comparePeriods),
      daybooks: sorted(this.#daybooks),
      taxCodes: sorted(this.#taxCodes).map((code) => ({ code })),
    };
  }

  /** Adds one finding per code that is used but not declared. */
  reportUndeclared(declared: MasterData, findings: Findings): void {
    const report = <T>(what: string, uses: Map<string, Use<T>>, keys: string[], label: (value: T) => string): void => {
      const known = new Set(keys);
      for (const [key, { value, journal }] of uses) {
        if (known.has(key)) continue;
        const message = `${label(value)} is used, first in journal ${journal}, but the file does not declare it.`;
        const account = what === 'account' ? key : undefined;
        findings.add(compact({ code: `undeclared-${what}`, message, journal, account }), key);
      }
    };
    const codes = (list: readonly { code: string }[]): string[] => list.map(({ code }) => code);
    const { accounts, parties, dimensions, taxCodes, periods } = declared;
    report('account', this.#accounts, codes(accounts), (code) => `Account ${code}`);
    report('party', this.#parties, parties.map(partyKey), ({ code }) => `Party ${code}`);
    report('dimension', this.#dimensions, dimensions.map(dimensionKey), ({ type, code }) => `The ${type} ${code}`);
    report('tax-code', this.#taxCodes, codes(taxCodes), (code) => `Tax code ${code}`);
    report('period', this.#periods, periods.map(formatPeriod), (period) => `Period ${formatPeriod(period)}`);
  }
}
