import type {
  Account,
  Amount,
  Clock,
  Company,
  Daybook,
  Dimension,
  Journal,
  Party,
  Period,
  TaxCode,
} from '@crossledger/core';
import { CrossledgerError } from '@crossledger/core';

export interface MasterData {
  readonly company: Company;
  readonly accounts: readonly Account[];
  readonly parties: readonly Party[];
  readonly dimensions: readonly Dimension[];
  readonly periods: readonly Period[];
  readonly daybooks: readonly Daybook[];
  readonly taxCodes: readonly TaxCode[];
}

/** A journal as it is stored. Texts stay as they came over the wire, with any marker still in them. */
export interface Entry {
  /** Counts from 1 and is never used again. */
  readonly key: number;
  readonly createdAt: number;
  journal: Journal;
  modifiedAt: number;
  revision: number;
  /** Header texts that a vendor has and the model lacks. */
  freeTexts: readonly (string | undefined)[];
  /** By the line's position: how much of it has been matched, signed like the line. */
  readonly settled: Map<number, Amount>;
}

export interface Deletion {
  readonly entry: Entry;
  readonly at: number;
  readonly revision: number;
  readonly reason?: string;
}

function upsert<T>(list: readonly T[], item: T, same: (other: T) => boolean): T[] {
  return list.some(same) ? list.map((other) => (same(other) ? item : other)) : [...list, item];
}

/** One company's storage. It checks nothing: the neutral ledger and each vendor's face apply their own rules. */
export class Books {
  readonly clock: Clock;
  readonly deletions: Deletion[] = [];
  readonly #entries = new Map<string, Entry>();
  /** Replaced as a whole on every change, so it can serve as the key of a cache. */
  masterData: MasterData;
  revision = 0;
  #lastKey = 0;

  constructor(masterData: MasterData, clock: Clock) {
    this.masterData = masterData;
    this.clock = clock;
  }

  get nextKey(): number {
    return this.#lastKey + 1;
  }

  /** In the order of booking, void journals included. */
  entries(): Entry[] {
    return [...this.#entries.values()];
  }

  find(id: string): Entry | undefined {
    return this.#entries.get(id);
  }

  get(id: string): Entry {
    const entry = this.find(id);
    if (entry === undefined) throw new CrossledgerError('not-found', `There is no journal ${id}.`);
    return entry;
  }

  add(journal: Journal, freeTexts: Entry['freeTexts'] = []): Entry {
    if (this.#entries.has(journal.id))
      throw new CrossledgerError('conflict', `There is a journal ${journal.id} already.`);
    const now = this.clock.now();
    const entry = {
      key: ++this.#lastKey,
      journal,
      createdAt: now,
      modifiedAt: now,
      revision: ++this.revision,
      freeTexts,
      settled: new Map(),
    };
    this.#entries.set(journal.id, entry);
    return entry;
  }

  replace(journal: Journal): Entry {
    return Object.assign(this.get(journal.id), { journal, modifiedAt: this.clock.now(), revision: ++this.revision });
  }

  remove(id: string, reason?: string): void {
    this.deletions.push({ entry: this.get(id), at: this.clock.now(), revision: ++this.revision, reason });
    this.#entries.delete(id);
  }

  saveAccount(account: Account): void {
    const accounts = upsert(this.masterData.accounts, account, ({ code }) => code === account.code);
    this.masterData = { ...this.masterData, accounts };
  }

  saveParty(party: Party): void {
    const parties = upsert(
      this.masterData.parties,
      party,
      ({ role, code }) => role === party.role && code === party.code,
    );
    this.masterData = { ...this.masterData, parties };
  }

  saveDimension(value: Dimension): void {
    const dimensions = upsert(
      this.masterData.dimensions,
      value,
      ({ type, code }) => type === value.type && code === value.code,
    );
    this.masterData = { ...this.masterData, dimensions };
  }

  /** Takes out an account, a party or a dimension value. */
  removeRecord(record: object): void {
    const without = <T extends object>(list: readonly T[]): T[] => list.filter((other) => other !== record);
    const { accounts, parties, dimensions } = this.masterData;
    this.masterData = {
      ...this.masterData,
      accounts: without(accounts),
      parties: without(parties),
      dimensions: without(dimensions),
    };
  }

  savePeriod(period: Period): void {
    const periods = upsert(
      this.masterData.periods,
      period,
      ({ year, number }) => year === period.year && number === period.number,
    );
    this.masterData = { ...this.masterData, periods };
  }
}
