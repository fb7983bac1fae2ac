import type { JournalKind, Party, PartyRef, PartyRole } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { children, textOf, type XmlElement } from '@crossledger/wire';
import { elementsAt } from '../xml/by-code.js';
import { AMOUNT, type Fields } from '../xml/fields.js';

type PartyType = PartyRole | 'both';
export type PartyTypes = ReadonlyMap<string, PartyType>;

function declarations(root: XmlElement): { element: XmlElement; code?: string; type: PartyType }[] {
  const elements = elementsAt(root, 'company', 'customersSuppliers', 'customerSupplier');
  const letterOf = (party: XmlElement): string => textOf(party, 'custSupTp')?.toUpperCase() ?? '';
  // The standard has no D. A file that does means debiteur, and then its C is crediteur: a supplier.
  const C = elements.some((party) => letterOf(party) === 'D') ? 'supplier' : 'customer';
  const meanings: Readonly<Record<string, PartyType>> = { B: 'both', C, D: 'customer', S: 'supplier' };
  return elements.map((element) => ({
    element,
    code: textOf(element, 'custSupID'),
    type: meanings[letterOf(element)] ?? 'other',
  }));
}

export function partyTypes(root: XmlElement): PartyTypes {
  const types = new Map<string, PartyType>();
  for (const { code, type } of declarations(root)) {
    if (code === undefined) continue;
    const known = types.get(code) ?? 'other';
    // One code can be listed once as a customer and once as a supplier.
    if (known === 'other') types.set(code, type);
    else if (type !== 'other' && type !== known) types.set(code, 'both');
  }
  return types;
}

/** A line gives only the code. For a party that is both, only a sales or purchase daybook tells the role. */
export function partyOnLine(code: string, types: PartyTypes | undefined, kind: JournalKind | undefined): PartyRef {
  const type = types?.get(code) ?? 'other';
  if (type !== 'both') return { role: type, code };
  return { role: kind === 'sales' ? 'customer' : kind === 'purchase' ? 'supplier' : 'other', code };
}

function addressOf(party: XmlElement): Party['address'] {
  const addresses = [...children(party, 'streetAddress'), ...children(party, 'postalAddress')];
  const address = addresses.find((one) => textOf(one, 'streetname') ?? textOf(one, 'city')) ?? addresses[0];
  const street = ['streetname', 'number', 'numberExtension'].flatMap((name) => textOf(address, name) ?? []).join(' ');
  const lines = [street, textOf(address, 'property') ?? ''].filter((line) => line !== '');
  const found = compact({
    lines: lines.length > 0 ? lines : undefined,
    postcode: textOf(address, 'postalCode'),
    city: textOf(address, 'city'),
    country: textOf(address, 'country'),
  });
  return Object.keys(found).length > 0 ? found : undefined;
}

function detailsOf(party: XmlElement, fields: Fields): Omit<Party, 'role' | 'code'> {
  const bankAccounts = children(party, 'bankAccount').flatMap((account) => {
    const number = textOf(account, 'bankAccNr');
    if (number === undefined) return [];
    const isIban = /^[A-Z]{2}\d\d[A-Z\d ]{11,38}$/.test(number);
    return compact({ ...(isIban ? { iban: number } : { number }), bic: textOf(account, 'bankIdCd') });
  });
  return compact({
    name: textOf(party, 'custSupName'),
    contact: textOf(party, 'contact'),
    email: textOf(party, 'eMail'),
    phone: textOf(party, 'telephone'),
    taxNumber: textOf(party, 'taxRegIdent'),
    registrationNumber: textOf(party, 'commerceNr'),
    address: addressOf(party),
    bankAccounts: bankAccounts.length > 0 ? bankAccounts : undefined,
    creditLimit: fields.optional(party, 'custCreditLimit', AMOUNT),
  });
}

/** The declared parties, each under every role that the file gives it or that a line in `used` does. */
export function readParties(root: XmlElement, used: readonly PartyRef[], fields: Fields): Party[] {
  const usedAsOther = new Set(used.filter(({ role }) => role === 'other').map(({ code }) => code));
  const parties = new Map<string, Party>();
  for (const { element, code, type } of declarations(root)) {
    if (code === undefined) {
      fields.leftOut('customerSupplier', 'has no <custSupID>');
      continue;
    }
    const roles: PartyRole[] = type === 'both' ? ['customer', 'supplier'] : [type];
    if (usedAsOther.has(code)) roles.push('other');
    const before = parties.size;
    for (const role of roles) {
      if (!parties.has(`${role} ${code}`))
        parties.set(`${role} ${code}`, { role, code, ...detailsOf(element, fields) });
    }
    if (parties.size === before) fields.leftOut('customerSupplier', `repeats the code ${code}`);
  }
  return [...parties.values()];
}
