import {
  type CallOptions,
  CrossledgerError,
  type Party,
  partySchema,
  type Saved,
  type Warning,
} from '@crossledger/core';
import { compact, parseInput, unsupported } from '@crossledger/core/adapter';
import type { NetvisorClient } from '../client/client.js';
import { addRecord, editing, sendRecord, setRecord } from '../resources/saving.js';
import { customerForm, listCustomers } from './customers.js';
import { readVendors, vendorForm } from './vendors.js';

const DROPPED: Readonly<Record<'customer' | 'supplier', readonly (keyof Party)[]>> = {
  customer: ['taxNumber', 'bankAccounts', 'creditLimit', 'paymentTermDays', 'controlAccount', 'taxCode'],
  supplier: ['taxNumber', 'active', 'creditLimit', 'controlAccount', 'taxCode'],
};

function dropped(party: Party, role: keyof typeof DROPPED): Warning[] {
  return DROPPED[role]
    .filter((field) => party[field] !== undefined && party[field] !== true)
    .map((field) => ({
      code: `${field.replace(/[A-Z]/g, '-$&').toLowerCase()}-dropped`,
      field,
      message: `Netvisor's web service takes no ${field} for a ${role}.`,
    }));
}

function sharedFields({ name, registrationNumber, phone, email, contact, address = {} }: Party) {
  const { city, postcode, country } = address;
  return { name, registrationNumber, phone, email, contact, city, postcode, country };
}

function checkNew({ role, code, name }: Party): void {
  if (name && !code.startsWith('key:')) return;
  const problem = name ? `Netvisor has no ${role} with that key` : `A new ${role} needs a name`;
  throw new CrossledgerError('invalid-input', `${problem}: ${code}.`, { notProcessed: true });
}

/** An edit changes only the elements that are sent. */
async function saveCustomer(client: NetvisorClient, party: Party, call: CallOptions): Promise<Saved> {
  const lines = party.address?.lines;
  const [old] = await listCustomers(client, call.signal, party.code);
  const record = {
    ...sharedFields(party),
    // The base element is required, and the code gives it content.
    code: party.code.startsWith('key:') ? undefined : party.code,
    active: party.active,
    street: lines && (lines[0] ?? ''),
    street2: lines?.slice(1).join(', '),
  };
  if (old === undefined) checkNew(party);
  if (old === undefined) await addRecord(client, customerForm, record, call);
  else await setRecord(client, editing(customerForm, old.key), record, call);
  return { outcome: old ? 'updated' : 'created', warnings: dropped(party, 'customer') };
}

/** What an edit does to the fields that it leaves out is not known, so the old ones are sent again. */
async function saveVendor(client: NetvisorClient, party: Party, call: CallOptions): Promise<Saved> {
  const old = (await readVendors(client, call.signal)).find((one) => one.party.code === party.code);
  const ibans = (one: Party | undefined): string[] => one?.bankAccounts?.flatMap(({ iban }) => iban ?? []) ?? [];
  const added = ibans(party).filter((iban) => !ibans(old?.party).includes(iban));
  const record = {
    ...(old && sharedFields(old.party)),
    ...compact(sharedFields(party)),
    code: party.code.startsWith('key:') ? undefined : party.code,
    street: (party.address?.lines ?? old?.party.address?.lines)?.join(', '),
    paymentTermDays: party.paymentTermDays ?? old?.party.paymentTermDays,
    banks: added.map((iban) => ({ iban })),
  };
  if (old === undefined) checkNew(party);
  if (old === undefined) await addRecord(client, vendorForm, record, call);
  else
    await (added.length > 0 ? sendRecord : setRecord)(
      client,
      editing(vendorForm, old.key, 'netvisorkey'),
      record,
      call,
    );

  const warnings = dropped(party, 'supplier');
  if (party.bankAccounts?.some(({ iban }) => iban === undefined)) {
    warnings.push({
      code: 'bank-accounts-dropped',
      field: 'bankAccounts',
      message: 'Only an IBAN can be saved in Netvisor.',
    });
  }
  if (party.bankAccounts && ibans(old?.party).some((iban) => !ibans(party).includes(iban))) {
    const message = 'Netvisor kept a bank account that the list no longer has. Remove it in Netvisor.';
    warnings.push({ code: 'bank-account-kept', field: 'bankAccounts', message });
  }
  return { outcome: old ? 'updated' : 'created', warnings };
}

export async function saveParty(client: NetvisorClient, input: Party, call: CallOptions = {}): Promise<Saved> {
  const party = parseInput(partySchema, input, 'Bad party');
  if (party.role === 'other') throw unsupported('Netvisor', 'parties that are neither customer nor supplier');
  return (party.role === 'customer' ? saveCustomer : saveVendor)(client, party, call);
}
