import { isDeepStrictEqual } from 'node:util';
import type { Party } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';

/** The control account and the tax code are left alone: they are each ledger's own settings. */
const FIELDS = [
  'name',
  'active',
  'contact',
  'email',
  'phone',
  'taxNumber',
  'registrationNumber',
  'address',
  'bankAccounts',
  'creditLimit',
  'paymentTermDays',
] as const;

export interface PartyChange {
  readonly action: 'create' | 'update';
  /** Only what changes. */
  readonly party: Party;
  readonly fields: readonly { readonly field: string; readonly from?: unknown; readonly to: unknown }[];
}

/** Whether the target already says all that the source does. What only the target has is no change. */
function isCovered(wanted: unknown, held: unknown): boolean {
  if (Array.isArray(wanted)) {
    if (wanted.length > 0 && wanted.every((one) => typeof one === 'string'))
      return isDeepStrictEqual(wanted, held ?? []);
    return wanted.every((one) => Array.isArray(held) && held.some((other) => isCovered(one, other)));
  }
  if (typeof wanted !== 'object' || wanted === null) return wanted === held;
  return Object.entries(wanted).every(([key, value]) => isCovered(value, fieldOf(held, key)));
}

/** A saved list replaces the old one, so the target's own bank accounts go along. */
function combined(field: (typeof FIELDS)[number], party: Party, old: Party | undefined): unknown {
  if (field === 'address') return { ...old?.address, ...party.address };
  if (field !== 'bankAccounts') return party[field];
  const [wanted = [], held = []] = [party.bankAccounts, old?.bankAccounts];
  const numberOf = ({ iban, number }: (typeof held)[number]): string | undefined => iban ?? number;
  return [
    ...held.map((one) => ({ ...one, ...wanted.find((other) => numberOf(other) === numberOf(one)) })),
    ...wanted.filter((one) => !held.some((other) => numberOf(other) === numberOf(one))),
  ];
}

/** What to save so that the target has the source's customers and suppliers. Nothing is ever cleared or removed. */
export function partyChanges(source: readonly Party[], target: readonly Party[]): PartyChange[] {
  const known = new Map(target.map((party) => [`${party.role} ${party.code}`, party]));
  return source.flatMap((party): PartyChange[] => {
    const { role, code } = party;
    const old = known.get(`${role} ${code}`);
    const fields = FIELDS.filter((field) => party[field] !== undefined && party[field] !== '')
      .filter((field) => !isCovered(party[field], old?.[field] ?? (field === 'active' || undefined)))
      .map((field) => ({ field, from: old?.[field], to: combined(field, party, old) }));
    if (old && fields.length === 0) return [];
    return [
      {
        action: old ? 'update' : 'create',
        fields,
        party: { role, code, ...Object.fromEntries(fields.map(({ field, to }) => [field, to])) },
      },
    ];
  });
}
