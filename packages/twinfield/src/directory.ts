import type { Company, Party, PartyRef, Period } from '@crossledger/core';
import type { TwinfieldClient } from './client/client.js';
import { searchCodes } from './client/finder.js';
import { readCompany } from './companies/companies.js';
import { type Category, readCategory } from './daybooks/daybooks.js';
import { PARTY_TYPES, readRecord, readRecords } from './dimensions/records.js';
import { toParty } from './parties/parties.js';
import { readYear } from './periods/periods.js';
import { readVat, type VatCode } from './tax/vat-codes.js';

const KEEP_MS = 600_000;
// Up to this many parties are read one by one. For more, all are read in one request.
const FEW_PARTIES = 3;

/** Things of one kind that were read, by key. */
type Shelf<T> = Map<string, { readonly value: T; readonly at: number; readonly round: number }>;

/** The master data that posting needs. Each list is read when it is first needed, because requests are rationed. */
export class Directory {
  readonly #client: TwinfieldClient;
  readonly #codes: Shelf<ReadonlySet<string>> = new Map();
  readonly #years: Shelf<readonly Period[]> = new Map();
  readonly #vat: Shelf<VatCode | undefined> = new Map();
  readonly #parties: Shelf<readonly Party[]> = new Map();
  #company: Company | undefined;
  #round = 0;

  constructor(client: TwinfieldClient) {
    this.#client = client;
  }

  /** A company's currency cannot change, so this is read once. */
  async company(signal?: AbortSignal): Promise<Company> {
    this.#company ??= await readCompany(this.#client, signal);
    return this.#company;
  }

  /** Runs `work`, and when it `failed` on what earlier calls had read, once more on fresh lists. */
  async confirming<T>(work: () => Promise<T>, failed: (result: T) => boolean): Promise<T> {
    this.#round++;
    const result = await work();
    return failed(result) && this.forget(this.#round) ? work() : result;
  }

  /** Drops what was read, apart from one round's. Tells whether there was anything. */
  forget(keep?: number): boolean {
    let dropped = false;
    for (const items of [this.#codes, this.#years, this.#vat, this.#parties]) {
      for (const [key, { round }] of items) if (round !== keep) dropped = items.delete(key);
    }
    return dropped;
  }

  forgetPeriods(): void {
    this.#years.clear();
  }

  /** The codes that the Finder lists, which leaves out what is hidden. */
  codes(type: string, options: Readonly<Record<string, string>>, signal?: AbortSignal): Promise<ReadonlySet<string>> {
    return this.#take(this.#codes, JSON.stringify([type, options]), async () => {
      return new Set((await searchCodes(this.#client, type, options, signal)).map(({ code }) => code));
    });
  }

  dimensions(
    which: { readonly dimtype: string } | { readonly level: string },
    signal?: AbortSignal,
  ): Promise<ReadonlySet<string>> {
    return this.codes('DIM', { section: 'financials', ...which }, signal);
  }

  daybooks(category: Category, signal?: AbortSignal): Promise<ReadonlySet<string>> {
    return this.#take(this.#codes, category, async () => {
      return new Set((await readCategory(this.#client, category, signal)).map(({ code }) => code));
    });
  }

  year(year: number, signal?: AbortSignal): Promise<readonly Period[]> {
    return this.#take(this.#years, String(year), () => readYear(this.#client, year, signal));
  }

  vat(code: string, signal?: AbortSignal): Promise<VatCode | undefined> {
    return this.#take(this.#vat, code, () => readVat(this.#client, code, signal));
  }

  /** A party in full. `among` is how many of its role the caller is going to ask for. */
  async party({ role, code }: PartyRef, among: number, signal?: AbortSignal): Promise<Party | undefined> {
    const dimtype = PARTY_TYPES.get(role) ?? '';
    const all = among > FEW_PARTIES || this.#parties.has(dimtype);
    const parties = await this.#take(this.#parties, all ? dimtype : `${dimtype} ${code}`, async () => {
      if (all) return readRecords(this.#client, dimtype, (record) => toParty(role, record), signal);
      const record = await readRecord(this.#client, dimtype, code, signal);
      return record ? [toParty(role, record)] : [];
    });
    return parties.find((party) => party.code === code);
  }

  async #take<T>(items: Shelf<T>, key: string, read: () => Promise<T>): Promise<T> {
    const now = this.#client.connection.clock.now();
    const known = items.get(key);
    if (known && (known.round === this.#round || now - known.at < KEEP_MS)) return known.value;
    const value = await read();
    items.set(key, { value, at: now, round: this.#round });
    return value;
  }
}
