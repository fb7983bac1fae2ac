import type { DimensionRef, JournalDraft, PartyRef } from '@crossledger/core';
import type { KnownCodes } from '@crossledger/core/adapter';
import { DIMENSION_TYPES, PARTY_TYPES } from '../dimensions/records.js';
import type { Directory } from '../directory.js';
import type { VatCode } from '../tax/vat-codes.js';

export interface Known extends KnownCodes {
  readonly vatCodes: ReadonlyMap<string, VatCode>;
  /** The party as Twinfield has it. One whose role the source did not tell is looked for under both. */
  find(party: PartyRef): PartyRef | undefined;
}

/** Reads just the lists that a draft's codes are in. */
export async function knownCodes(directory: Directory, { lines }: JournalDraft, signal?: AbortSignal): Promise<Known> {
  const { currency } = await directory.company(signal);
  const accounts = await directory.dimensions({ level: '1' }, signal);
  const rolesOf = ({ role }: PartyRef): PartyRef['role'][] => (role === 'other' ? [...PARTY_TYPES.keys()] : [role]);
  const dimtypes = lines.flatMap(({ party, dimensions = [] }) => [
    ...(party ? rolesOf(party).map((role) => PARTY_TYPES.get(role)) : []),
    ...dimensions.map(({ type }) => DIMENSION_TYPES.get(type)),
  ]);
  const lists = new Map<string | undefined, ReadonlySet<string>>();
  for (const dimtype of new Set(dimtypes))
    if (dimtype) lists.set(dimtype, await directory.dimensions({ dimtype }, signal));
  const vatCodes = new Map<string, VatCode>();
  for (const code of new Set(lines.map(({ tax }) => tax?.code))) {
    const vat = code && code !== '#' && (await directory.vat(code, signal));
    if (vat) vatCodes.set(code, vat);
  }

  const find = (party: PartyRef): PartyRef | undefined => {
    const role = rolesOf(party).find((one) => lists.get(PARTY_TYPES.get(one))?.has(party.code));
    return role && { role, code: party.code };
  };
  return {
    currency,
    vatCodes,
    find,
    account: (code) => accounts.has(code),
    taxCode: (code) => code === '#' || vatCodes.has(code),
    // What Twinfield cannot hold at all is left out with a warning, and is no unknown code.
    party: (party) => party.role === 'other' || find(party) !== undefined,
    dimension: ({ type, code }: DimensionRef) => lists.get(DIMENSION_TYPES.get(type))?.has(code) ?? true,
  };
}
