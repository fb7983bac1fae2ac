import type { Party, PartyRole } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { TwinfieldClient } from '../client/client.js';
import { readAmount, readInteger, readVatCode } from '../client/values.js';
import { basics, PARTY_TYPES, readRecords } from '../dimensions/records.js';

/** The one address that the neutral party stands for. */
export function mainAddress(record: XmlElement): XmlElement | undefined {
  const addresses = children(child(record, 'addresses'), 'address');
  return addresses.find(({ attributes }) => attributes.default === 'true') ?? addresses[0];
}

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

export function toParty(role: PartyRole, record: XmlElement): Party {
  const address = mainAddress(record);
  const limit = textOf(record, 'creditmanagement', 'basecreditlimit');
  const creditLimit = limit && readAmount(limit, 'a credit limit');
  const days = textOf(record, 'financials', 'duedays');
  const banks = children(child(record, 'banks'), 'bank')
    .sort((a, b) => Number(b.attributes.default === 'true') - Number(a.attributes.default === 'true'))
    .map((bank) =>
      compact({
        iban: textOf(bank, 'iban'),
        number: textOf(bank, 'accountnumber'),
        bic: textOf(bank, 'biccode'),
        holder: textOf(bank, 'ascription'),
      }),
    );
  // The numbered fields have the meaning that Twinfield gives them by default.
  return compact({
    role,
    ...basics(record),
    contact: textOf(address, 'field1'),
    email: textOf(address, 'email'),
    phone: textOf(address, 'telephone'),
    taxNumber: textOf(address, 'field4') ?? textOf(record, 'vatnumber'),
    registrationNumber: textOf(address, 'field5') ?? textOf(record, 'cocnumber'),
    address: unlessEmpty(
      compact({
        lines: unlessEmpty(['field2', 'field3'].flatMap((name) => textOf(address, name) ?? [])),
        postcode: textOf(address, 'postcode'),
        city: textOf(address, 'city'),
        country: textOf(address, 'country'),
      }),
    ),
    bankAccounts: unlessEmpty(banks),
    // Zero is what a customer without a limit has.
    creditLimit: creditLimit === '0.00' ? undefined : creditLimit,
    paymentTermDays: days === undefined ? undefined : readInteger(days, 'a payment term'),
    controlAccount: textOf(record, 'financials', 'substitutewith'),
    taxCode: readVatCode(textOf(record, 'financials', 'vatcode')),
  });
}

export async function readParties(client: TwinfieldClient, signal?: AbortSignal): Promise<Party[]> {
  let parties: Party[] = [];
  for (const [role, dimtype] of PARTY_TYPES) {
    parties = parties.concat(await readRecords(client, dimtype, (record) => toParty(role, record), signal));
  }
  return parties;
}
