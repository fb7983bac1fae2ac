import type { Party } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Books } from '../../ledger/books.js';

export interface PartyRecord {
  readonly key: number;
  party: Party;
  /** False for one that was added without a code. The books then know it by a code of their own. */
  coded: boolean;
  modifiedAt: number;
}

/** The books' customers, or their suppliers, with the keys that Netvisor gives them. */
export class PartyRegister {
  readonly #books: Books;
  readonly #role: Party['role'];
  readonly #byCode = new Map<string, PartyRecord>();

  constructor(books: Books, role: Party['role']) {
    this.#books = books;
    this.#role = role;
  }

  all(): PartyRecord[] {
    const parties = this.#books.masterData.parties.filter(({ role }) => role === this.#role);
    return parties.map((party) => {
      const modifiedAt = this.#books.clock.now();
      const record = this.#byCode.get(party.code) ?? { key: this.#byCode.size + 1, party, coded: true, modifiedAt };
      this.#byCode.set(party.code, record);
      return record.party === party ? record : Object.assign(record, { party, modifiedAt });
    });
  }

  /** Changes a record, or adds one. A field that is `undefined` is kept, and an empty text clears one. */
  save(old: PartyRecord | undefined, change: Partial<Party>): PartyRecord {
    const code = old?.party.code ?? (change.code || `#${this.all().length + 1}`);
    const address = applyChange(old?.party.address, change.address ?? {});
    const { address: _, ...party } = { ...applyChange(old?.party, change), role: this.#role, code };
    this.#books.saveParty(Object.keys(address).length > 0 ? { ...party, address } : party);
    const record = this.all().find((one) => one.party.code === code);
    if (record === undefined) throw new Error('A party that was saved must be in the books.');
    return Object.assign(record, { coded: old?.coded ?? Boolean(change.code) });
  }
}

function applyChange<T extends object>(old: T | undefined, change: T): T {
  const result = { ...old, ...compact(change) };
  for (const [name, value] of Object.entries(change)) if (value === '') Reflect.deleteProperty(result, name);
  return result;
}

export function codeOf({ party, coded }: PartyRecord): string | undefined {
  return coded ? party.code : undefined;
}
