import { type Markup, tag } from '../../xml/write.js';
import { inserted } from '../protocol/envelope.js';
import { Failure, invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { group } from '../protocol/notation.js';
import { byKeys, changeBound, editedRecord, tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { quoted, readInteger } from '../protocol/values.js';
import { codeOf, type PartyRecord } from './register.js';

const BANK_ACCOUNT = group('vendordomesticbankaccount*', 'netvisorkey? iban bankname? isdefault?');
const VENDOR = group(
  'vendor',
  group(
    'vendorbaseinformation',
    'code?:50 name?:250 address?:80 postcode?:50 city?:80 country?@type? organizationid?:50 groupname?',
    group('vendorbankaccounts?', group('vendordomesticbankaccounts?', BANK_ACCOUNT)),
  ),
  group('vendorcontactdetails?', 'phonenumber? email? faxnumber? contactpersonname?'),
  group('vendoradditionalinformation?', 'defaultvatpercent? paymentterm?'),
);

function details(record: PartyRecord): Markup[] {
  const { name, address = {}, registrationNumber, bankAccounts = [], phone, email, contact } = record.party;
  const banks = bankAccounts.flatMap(({ iban }) =>
    iban ? tag('VendorDomesticBankAccount', tags({ IBAN: iban })) : [],
  );
  return [
    tag('NetvisorKey', record.key),
    tag('VendorBaseInformation', [
      ...tags({ Code: codeOf(record), Name: name, Address: address.lines?.[0], PostCode: address.postcode }),
      tag('City', address.city),
      tag('Country', address.country, { type: 'ISO-3166' }),
      tag('OrganizationId', registrationNumber),
      tag('VendorBankAccounts', [tag('VendorDomesticBankAccounts', banks)]),
    ]),
    tag('VendorContactDetails', tags({ PhoneNumber: phone, Email: email, ContactPersonName: contact })),
    tag('VendorAdditionalInformation', tags({ PaymentTerm: record.party.paymentTermDays })),
  ];
}

function page(records: readonly PartyRecord[], { query, variants, responseHeaders }: Call): PartyRecord[] {
  const { vendorPageSize: size, firstPage, lastPageNext } = variants;
  const current = query.get('page', readInteger) ?? firstPage;
  const start = (current - firstPage) * size;
  const atEnd = { absent: undefined, empty: '', zero: 0, same: current, 'one-more': current + 1 }[lastPageNext];
  const headers = {
    'Current-Page': current,
    'Previous-Page': current > firstPage ? current - 1 : undefined,
    'Next-Page': start + size < records.length ? current + 1 : atEnd,
    Limit: size,
    'Total-Count': records.length,
  };
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) responseHeaders.set(`X-Netvisor-Pagination-${name}`, String(value));
  }
  return start < 0 ? [] : records.slice(start, start + size);
}

export const getVendor: Resource = {
  method: 'GET',
  answer(call) {
    const records = call.company.vendors.all();
    const since = changeBound('changedsince', call);
    if (since === undefined) {
      const parameters = ['netvisorkey', 'netvisorkeylist'] as const;
      return byKeys(call, { name: 'Vendor', parameters, max: 500, records, unknownIsRefused: true, content: details });
    }
    const changed = records.filter(({ modifiedAt }) => modifiedAt >= since);
    const vendors = page(changed, call).map((record) => tag('Vendor', details(record)));
    return vendors.length === 1 && call.variants.listOfOneKey === 'bare' ? vendors[0] : tag('Vendors', vendors);
  },
};

export const vendor: Resource = {
  method: 'POST',
  answer(call) {
    const all = call.company.vendors.all();
    const old = editedRecord(call, all, 'netvisorkey');
    const input = new Input(call.body(VENDOR));
    const [base, contact] = [input.section('vendorbaseinformation'), input.section('vendorcontactdetails')];
    const code = base.text('code');
    if (code && all.some((other) => other !== old && codeOf(other) === code)) {
      throw new Failure('DUPLICATE_DATA', `Vendor code ${quoted(code)} is in use`);
    }
    const clears = call.variants.omittedVendorFields === 'cleared';
    const given = (part: Input, name: string): string | undefined => part.given(name) ?? (clears ? '' : undefined);
    if (base.text('name') === undefined && (old === undefined || given(base, 'name') === '')) {
      invalid('A vendor needs a name');
    }
    const line = given(base, 'address');
    const added = base.section('vendorbankaccounts').section('vendordomesticbankaccounts');
    const banks = added.all('vendordomesticbankaccount').map((bank) => ({ iban: bank.need('text', 'iban') }));
    const saved = call.company.vendors.save(old, {
      code,
      name: base.text('name'),
      registrationNumber: given(base, 'organizationid'),
      phone: given(contact, 'phonenumber'),
      email: given(contact, 'email'),
      contact: given(contact, 'contactpersonname'),
      paymentTermDays: input.section('vendoradditionalinformation').integer('paymentterm'),
      bankAccounts: banks.length > 0 ? [...(old?.party.bankAccounts ?? []), ...banks] : undefined,
      address: {
        lines: line === undefined ? undefined : [line].filter(Boolean),
        postcode: given(base, 'postcode'),
        city: given(base, 'city'),
        country: given(base, 'country'),
      },
    });
    return old ? undefined : inserted(saved.key);
  },
};
