import type { Company, JournalKind, Party } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { MasterData, Pass } from '../format.js';
import { byCode, elementsAt, unwrapped } from '../xml/by-code.js';
import { CURRENCY, DECIMAL, Fields } from '../xml/fields.js';
import { postingAccounts } from './accounts.js';

const KINDS: ReadonlyMap<string | undefined, JournalKind> = new Map([
  ['GL', 'general'],
  ['AR', 'sales'],
  ['AP', 'purchase'],
]);

export const daybookKind = (daybook: XmlElement | undefined): JournalKind | undefined =>
  KINDS.get(textOf(daybook, 'Type'));

export function readCompany(pass: Pass, root: XmlElement): Company {
  const header = child(root, 'Header');
  const fields = new Fields(pass, 'the header');
  // The second name of each is the Portuguese one.
  return compact({
    code: textOf(header, 'Company', 'RegistrationNumber') ?? textOf(header, 'TaxRegistrationNumber'),
    name: textOf(header, 'Company', 'Name') ?? textOf(header, 'CompanyName'),
    currency:
      fields.optional(header, 'DefaultCurrencyCode', CURRENCY) ?? fields.optional(header, 'CurrencyCode', CURRENCY),
  });
}

const analyses = (root: XmlElement): XmlElement[] =>
  elementsAt(root, 'MasterFiles', 'AnalysisTypeTable', 'AnalysisTypeTableEntry');

/** Type codes are the producer's own, so only a description tells a cost centre or a project. */
export function dimensionTypes(root: XmlElement): ReadonlyMap<string, string> {
  const types = new Map<string, string>();
  for (const entry of analyses(root)) {
    const [code, name = ''] = [textOf(entry, 'AnalysisType'), textOf(entry, 'AnalysisTypeDescription')];
    if (code === undefined || types.has(code)) continue;
    const isCostCentre = /^(avdeling|afdeling|kost(nads)?s(ted|enter)|department|cost cent(re|er))$/i.test(name);
    const type = isCostCentre ? 'cost-centre' : /^pros?je[kc]t$/i.test(name) ? 'project' : code;
    types.set(code, [...types.values()].includes(type) ? code : type);
  }
  return types;
}

function toParty(role: Party['role'], party: XmlElement, code: string): Party {
  const address = child(party, 'Address');
  const street = ['StreetName', 'Number'].flatMap((name) => textOf(address, name) ?? []).join(' ');
  const place = compact({
    lines: street === '' ? undefined : [street],
    postcode: textOf(address, 'PostalCode'),
    city: textOf(address, 'City'),
    country: textOf(address, 'Country'),
  });
  const bankAccounts = children(party, 'BankAccount').map((account) =>
    compact({
      iban: textOf(account, 'IBANNumber'),
      number: textOf(account, 'BankAccountNumber'),
      bic: textOf(account, 'BIC'),
    }),
  );
  return compact({
    role,
    code,
    name: textOf(party, 'Name') ?? textOf(party, 'CompanyName') ?? textOf(party, 'CompanyStructure', 'Name'),
    email: textOf(party, 'Contact', 'Email'),
    phone: textOf(party, 'Contact', 'Telephone'),
    taxNumber: textOf(party, 'TaxRegistration', 'TaxRegistrationNumber'),
    registrationNumber: textOf(party, 'RegistrationNumber'),
    address: Object.keys(place).length > 0 ? place : undefined,
    bankAccounts: bankAccounts.length > 0 ? bankAccounts : undefined,
    controlAccount: textOf(party, 'AccountID') ?? textOf(party, 'BalanceAccount', 'AccountID'),
  });
}

export function readMasterData(pass: Pass, root: XmlElement, { periods }: Pick<MasterData, 'periods'>): MasterData {
  const fields = new Fields(pass, 'the master data');
  const listed = (...path: string[]): XmlElement[] => elementsAt(root, 'MasterFiles', ...path);
  // Portugal lists its parties without a wrapper.
  const parties = (name: string): XmlElement[] => [...listed(`${name}s`, name), ...listed(name)];
  // Lithuania lists its daybooks and its tax codes one level deeper.
  const daybooks = unwrapped(child(root, 'GeneralLedgerEntries'), ['Journals']).filter(
    ({ name }) => name === 'Journal',
  );
  const taxCodes = listed('TaxTable', 'TaxTableEntry', 'TaxCodeDetails').flatMap((details) =>
    child(details, 'TaxCodeDetail') ? children(details, 'TaxCodeDetail') : details,
  );
  return {
    company: readCompany(pass, root),
    periods,
    accounts: byCode(postingAccounts(root), 'AccountID', fields, (account, code) =>
      compact({ code, name: textOf(account, 'AccountDescription') }),
    ),
    parties: [
      ...byCode(parties('Customer'), 'CustomerID', fields, (one, code) => toParty('customer', one, code)),
      ...byCode(parties('Supplier'), 'SupplierID', fields, (one, code) => toParty('supplier', one, code)),
    ],
    dimensions: [...dimensionTypes(root)].flatMap(([written, type]) => {
      const entries = analyses(root).filter((entry) => textOf(entry, 'AnalysisType') === written);
      return byCode(entries, 'AnalysisID', fields, (entry, code) =>
        compact({ type, code, name: textOf(entry, 'AnalysisIDDescription') }),
      );
    }),
    daybooks: byCode(daybooks, 'JournalID', fields, (daybook, code) =>
      compact({ code, name: textOf(daybook, 'Description'), kind: daybookKind(daybook) }),
    ),
    taxCodes: byCode(taxCodes, 'TaxCode', fields, (details, code) => {
      const rate = fields.optional(details, 'TaxPercentage', DECIMAL);
      return compact({ code, name: textOf(details, 'Description'), rates: rate ? [{ rate }] : undefined });
    }),
  };
}
