import { type Markup, tag } from '../../xml/write.js';
import { inserted } from '../protocol/envelope.js';
import { Failure, invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { DIMENSIONS, group } from '../protocol/notation.js';
import { byKeys, changeBound, editedRecord, tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { quoted } from '../protocol/values.js';
import { codeOf, type PartyRecord } from './register.js';

const CUSTOMER = group(
  'customer',
  group(
    'customerbaseinformation',
    'internalidentifier?:50@type?=automatic externalidentifier?:50 organizationunitnumber? name?:250 nameextension?',
    'streetaddress?:80 additionaladdressline?:80 city?:80 postnumber?:50 country?@type? customergroupname? phonenumber?',
    'faxnumber? email? homepageuri? isactive? isprivatecustomer? emailinvoicingaddress?',
  ),
  group('customerfinvoicedetails?', 'finvoiceaddress? finvoiceroutercode?'),
  group(
    'customerdeliverydetails?',
    'deliveryname? deliverystreetaddress? deliverycity? deliverypostnumber? deliverycountry?@type?',
  ),
  group('customercontactdetails?', 'contactname? contactperson? contactpersonemail? contactpersonphone?'),
  group(
    'customeradditionalinformation?',
    'comment? customeragreementidentifier? customerreferencenumber? directdebitbankaccount? invoicinglanguage?@type?',
    'invoiceprintchannelformat?@type=netvisor yourdefaultreference? defaulttextbeforeinvoicelines?',
    'defaulttextafterinvoicelines? defaultpaymentterm?@type=netvisor|customer',
  ),
  group('customerdimensiondetails?', DIMENSIONS),
);

export const customerList: Resource = {
  method: 'GET',
  answer(call) {
    const keyword = call.query.text('keyword')?.toLowerCase();
    const codes = call.query.text('customercodelist')?.split(',');
    if (codes && codes.length > 100) throw new Failure('INVALID_DATA_SIZE', 'customercodelist takes at most 100 codes');
    const since = changeBound('changedsince', call) ?? -Infinity;
    const listed = call.company.customers.all().filter((record) => {
      const texts = [record.party.name, codeOf(record), record.party.registrationNumber];
      const fits = keyword ? texts.some((text) => text?.toLowerCase().includes(keyword)) : record.modifiedAt >= since;
      return fits && codes?.includes(codeOf(record) ?? '') !== false;
    });
    const row = (record: PartyRecord): Markup[] =>
      tags({
        Netvisorkey: record.key,
        Name: record.party.name,
        Code: codeOf(record),
        OrganisationIdentifier: record.party.registrationNumber,
        CustomerGroupID: undefined,
        CustomerGroupName: undefined,
        Uri: `/getcustomer.nv?id=${record.key}`,
      });
    return tag(
      'Customerlist',
      listed.map((record) => tag('Customer', row(record))),
    );
  },
};

function details(record: PartyRecord, { formats }: Call): Markup[] {
  const { name, registrationNumber, address = {}, phone, email, active, contact, creditLimit } = record.party;
  return [
    tag('CustomerBaseInformation', [
      ...tags({
        NetvisorKey: record.key,
        InternalIdentifier: codeOf(record),
        ExternalIdentifier: registrationNumber,
        Name: name,
        StreetAddress: address.lines?.[0],
        AdditionalStreetAddress: address.lines?.[1],
        City: address.city,
        PostNumber: address.postcode,
      }),
      tag('Country', address.country, { type: 'ISO-3166' }),
      ...tags({ PhoneNumber: phone, Email: email, IsActive: formats.flag(active !== false, '1/0') }),
    ]),
    tag('CustomerContactDetails', tags({ ContactPerson: contact })),
    tag('CustomerAdditionalInformation', tags({ BalanceLimit: creditLimit && formats.decimal(creditLimit) })),
  ];
}

export const getCustomer: Resource = {
  method: 'GET',
  answer: (call) =>
    byKeys(call, {
      name: 'Customer',
      parameters: ['id', 'idlist'],
      max: 500,
      records: call.company.customers.all(),
      unknownIsRefused: true,
      content: (record) => details(record, call),
    }),
};

export const customer: Resource = {
  method: 'POST',
  answer(call) {
    const all = call.company.customers.all();
    const old = editedRecord(call, all);
    const input = new Input(call.body(CUSTOMER));
    const base = input.section('customerbaseinformation');
    const drawn = (): string => String(Math.max(0, ...all.map((one) => Number(codeOf(one)) || 0)) + 1);
    const code = base.text('internalidentifier') ?? (base.attribute('internalidentifier', 'type') && drawn());
    if (code && all.some((other) => other !== old && codeOf(other) === code)) {
      throw new Failure('DUPLICATE_DATA', `Customer code ${quoted(code)} is in use`);
    }
    if ((base.given('name') ?? old?.party.name ?? '') === '' && (old === undefined || base.given('name') === '')) {
      invalid('A customer needs a name');
    }
    const lines = ['streetaddress', 'additionaladdressline'].map((name) => base.given(name));
    const saved = call.company.customers.save(old, {
      code,
      name: base.text('name'),
      registrationNumber: base.given('externalidentifier'),
      phone: base.given('phonenumber'),
      email: base.given('email'),
      active: base.flag('isactive'),
      contact: input.section('customercontactdetails').given('contactperson'),
      address: {
        lines: lines.some((line) => line !== undefined)
          ? lines.flatMap((line, i) => (line ?? old?.party.address?.lines?.[i]) || [])
          : undefined,
        city: base.given('city'),
        postcode: base.given('postnumber'),
        country: base.given('country'),
      },
    });
    return old ? undefined : inserted(saved.key);
  },
};
