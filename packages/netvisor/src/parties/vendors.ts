import type { Party } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { NetvisorClient } from '../client/client.js';
import { badAnswer } from '../client/failures.js';
import { code, integer, list, text } from '../resources/fields.js';
import { readRecord } from '../resources/read.js';
import { recordsIn } from '../resources/reading.js';
import { type Form, keysOf } from '../resources/saving.js';
import { addressOf, type PartyRecord, partyCode, withDistinctCodes } from './party-record.js';

const BASE = 'vendorbaseinformation';
const BANKS = `${BASE}/vendorbankaccounts`;

const fields = z
  .strictObject({
    code: code(`${BASE}/code`),
    name: text(`${BASE}/name`, 250),
    street: text(`${BASE}/address`, 80),
    postcode: text(`${BASE}/postcode`, 50),
    city: text(`${BASE}/city`, 80),
    country: text(`${BASE}/country`, 2, { type: 'ISO-3166' }),
    registrationNumber: text(`${BASE}/organizationid`, 50),
    banks: list(
      `${BANKS}/vendordomesticbankaccounts/vendordomesticbankaccount*`,
      z.strictObject({ iban: code('iban') }),
    ),
    phone: text('vendorcontactdetails/phonenumber', 50),
    email: text('vendorcontactdetails/email', 250),
    contact: text('vendorcontactdetails/contactpersonname', 80),
    paymentTermDays: integer('vendoradditionalinformation/paymentterm'),
  })
  .partial();

const details = z
  .object({
    code: text(`${BASE}/code`),
    name: text(`${BASE}/name`),
    street: text(`${BASE}/address`),
    postcode: text(`${BASE}/postcode`),
    city: text(`${BASE}/city`),
    country: text(`${BASE}/country`),
    registrationNumber: text(`${BASE}/organizationid`),
    phone: text('vendorcontactdetails/phonenumber'),
    email: text('vendorcontactdetails/email'),
    contact: text('vendorcontactdetails/contactpersonname'),
    paymentTermDays: integer('vendoradditionalinformation/paymentterm'),
  })
  .partial()
  .extend({
    key: text('netvisorkey'),
    domestic: list(
      `${BANKS}/vendordomesticbankaccounts/vendordomesticbankaccount*`,
      z.object({ iban: text('iban').optional() }),
    ),
    foreign: list(
      `${BANKS}/vendorforeignbankaccounts/vendorforeignbankaccount*`,
      z.object({ number: text('bban'), bic: text('bicswift') }).partial(),
    ),
  });

function toRecord(vendor: z.output<typeof details>): PartyRecord {
  const { key, code, street, postcode, city, country, domestic, foreign, ...rest } = vendor;
  const banks = [...domestic, ...foreign];
  const party = compact<Party>({
    role: 'supplier',
    code: partyCode(code, key),
    ...rest,
    address: addressOf({ street, postcode, city, country }),
    bankAccounts: banks.length > 0 ? banks : undefined,
  });
  return { key, party };
}

/** There is no list of vendors, so this asks for all that have ever changed, and follows the paging headers. */
export async function readVendors(client: NetvisorClient, signal?: AbortSignal): Promise<PartyRecord[]> {
  const vendors = new Map<string, PartyRecord>();
  for (let page: string | undefined; ; ) {
    const { root, headers } = await client.readWhole({
      resource: 'getvendor',
      query: { changedsince: '1900-01-01', page },
      signal,
    });
    const header = (name: string): number => Number(headers.get(`X-Netvisor-Pagination-${name}`) || Number.NaN);
    const before = vendors.size;
    for (const vendor of recordsIn(root, 'getvendor', 'vendor').map((one) => readRecord(one, details))) {
      vendors.set(vendor.key, toRecord(vendor));
    }
    // How the last page is marked is not known, so each sign of it counts, and the total has the last word.
    const [total, next] = [header('Total-Count'), header('Next-Page')];
    if (vendors.size > before && !(vendors.size >= total) && next > header('Current-Page')) page = String(next);
    else if (vendors.size < total) throw badAnswer(`getvendor.nv announced ${total} vendors, and gave ${vendors.size}`);
    else return withDistinctCodes([...vendors.values()]);
  }
}

export const vendorForm: Form<typeof fields> = {
  resource: 'vendor',
  query: { method: 'add' },
  fields,
  lookUp: async (client, { code }, { signal }) =>
    keysOf((await readVendors(client, signal)).filter(({ party }) => party.code === code)),
};
