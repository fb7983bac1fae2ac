import type { Party } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';

export interface PartyRecord {
  readonly key: string;
  readonly party: Party;
}

/** A code is optional in Netvisor. A party without one goes by its key. */
export function partyCode(code: string | undefined, key: string): string;
export function partyCode(code: string | undefined, key: string | undefined): string | undefined;
export function partyCode(code: string | undefined, key: string | undefined): string | undefined {
  return code ?? (key && `key:${key}`);
}

/** A code stays with the first party that has it, and later ones go by their keys. */
export function withDistinctCodes(records: readonly PartyRecord[]): PartyRecord[] {
  const taken = new Set<string>();
  return records.map(({ key, party }) => {
    const code = taken.has(party.code) ? partyCode(undefined, key) : party.code;
    taken.add(code);
    return { key, party: { ...party, code } };
  });
}

type AddressFields = Partial<Record<'street' | 'street2' | 'city' | 'postcode' | 'country', string>>;

export function addressOf({ street, street2, ...rest }: AddressFields): Party['address'] {
  const lines = [street, street2].filter((line) => line !== undefined);
  const address = compact({ lines: lines.length > 0 ? lines : undefined, ...rest });
  return Object.keys(address).length > 0 ? address : undefined;
}
