import type { Party } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { NetvisorClient } from '../client/client.js';
import { amount, code, flag, text } from '../resources/fields.js';
import { getRecords, type Listing, type Lookup, listRecords } from '../resources/reading.js';
import { type Form, keysOf } from '../resources/saving.js';
import { addressOf, type PartyRecord, partyCode, withDistinctCodes } from './party-record.js';

const BASE = 'customerbaseinformation';
// A private customer has this in place of a business ID, and it must not spread into copies and reports.
const IDENTITY_NUMBER = /^\d{6}[-+A-FU-Y]\d{3}[0-9A-Y]$/i;

const filter = z.strictObject({ codes: text('customercodelist').optional() });
const row = z.object({ key: text('netvisorkey'), code: text('code').optional() });
const customerList: Listing<typeof filter, typeof row> = {
  resource: 'customerlist',
  payload: 'customerlist',
  record: 'customer',
  filter,
  row,
};

const details = z
  .object({
    key: text(`${BASE}/netvisorkey`),
    code: text(`${BASE}/internalidentifier`),
    registrationNumber: text(`${BASE}/externalidentifier`),
    name: text(`${BASE}/name`),
    street: text(`${BASE}/streetaddress`),
    street2: text(`${BASE}/additionalstreetaddress`),
    city: text(`${BASE}/city`),
    postcode: text(`${BASE}/postnumber`),
    country: text(`${BASE}/country`),
    phone: text(`${BASE}/phonenumber`),
    email: text(`${BASE}/email`),
    active: flag(`${BASE}/isactive`),
    contact: text('customercontactdetails/contactperson'),
    creditLimit: amount('customeradditionalinformation/balancelimit'),
  })
  .partial();
const lookup: Lookup<typeof details> = {
  resource: 'getcustomer',
  record: 'customer',
  parameter: 'id',
  maxKeys: 500,
  details,
};

const fields = z
  .strictObject({
    code: code(`${BASE}/internalidentifier`),
    registrationNumber: text(`${BASE}/externalidentifier`, 50),
    name: text(`${BASE}/name`, 250),
    street: text(`${BASE}/streetaddress`, 80),
    street2: text(`${BASE}/additionaladdressline`, 80),
    city: text(`${BASE}/city`, 80),
    postcode: text(`${BASE}/postnumber`, 50),
    country: text(`${BASE}/country`, 2, { type: 'ISO-3166' }),
    phone: text(`${BASE}/phonenumber`, 50),
    email: text(`${BASE}/email`, 250),
    active: flag(`${BASE}/isactive`),
    contact: text('customercontactdetails/contactperson', 80),
  })
  .partial();

/** The key and the code of each customer, or of those with this code. */
export async function listCustomers(
  client: NetvisorClient,
  signal?: AbortSignal,
  only?: string,
): Promise<{ key: string; code: string }[]> {
  // Other characters cannot travel in a query, so the whole list is read for those.
  const codes = only !== undefined && /^[\w.-]+$/.test(only) ? only : undefined;
  const rows = await listRecords(client, customerList, { codes, signal });
  return rows
    .map(({ key, code }) => ({ key, code: partyCode(code, key) }))
    .filter(({ code }) => code === (only ?? code));
}

export const customerForm: Form<typeof fields> = {
  resource: 'customer',
  query: { method: 'add' },
  fields,
  lookUp: async (client, { code }, { signal }) => keysOf(await listCustomers(client, signal, code)),
};

export async function readCustomers(client: NetvisorClient, signal?: AbortSignal): Promise<PartyRecord[]> {
  const rows = await listCustomers(client, signal);
  const keyByCode = new Map(rows.map(({ key, code }) => [code, key]));
  const customers = await getRecords(client, lookup, keysOf(rows), { signal });
  return withDistinctCodes(
    customers.map(({ key: given, code, street, street2, city, postcode, country, ...rest }, i) => {
      // Older answers do not repeat the key.
      const key = given ?? keyByCode.get(code ?? '') ?? rows[i]?.key ?? '';
      const registrationNumber = IDENTITY_NUMBER.test(rest.registrationNumber ?? '')
        ? undefined
        : rest.registrationNumber;
      const address = addressOf({ street, street2, city, postcode, country });
      return {
        key,
        party: compact<Party>({ role: 'customer', code: partyCode(code, key), ...rest, registrationNumber, address }),
      };
    }),
  );
}
