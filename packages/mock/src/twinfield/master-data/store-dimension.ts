import { type Party, parseAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { childOf, childrenOf, type XmlNode } from '../../xml/parse.js';
import { type DimensionType, NEUTRAL_TYPES } from '../office/chart.js';
import type { Office } from '../office/office.js';
import { savedElements } from './dimensions.js';

function text(parent: XmlNode | undefined, name: string): string | undefined {
  return childOf(parent, name)?.text.trim() || undefined;
}

function partyFields(record: XmlNode): Omit<Party, 'role' | 'code'> {
  const addresses = childrenOf(childOf(record, 'addresses'), 'address');
  const main = addresses.find(({ attributes }) => attributes.default === 'true') ?? addresses[0];
  const financials = childOf(record, 'financials');
  const [days, limit] = [text(financials, 'duedays'), text(childOf(record, 'creditmanagement'), 'basecreditlimit')];
  const lines = ['field2', 'field3'].flatMap((name) => text(main, name) ?? []);
  const address = compact({
    lines: lines.length > 0 ? lines : undefined,
    postcode: text(main, 'postcode'),
    city: text(main, 'city'),
    country: text(main, 'country'),
  });
  const banks = childrenOf(childOf(record, 'banks'), 'bank').map((bank) =>
    compact({
      iban: text(bank, 'iban'),
      number: text(bank, 'accountnumber'),
      bic: text(bank, 'biccode'),
      holder: text(bank, 'ascription'),
    }),
  );
  return {
    contact: text(main, 'field1'),
    email: text(main, 'email'),
    phone: text(main, 'telephone'),
    taxNumber: text(main, 'field4'),
    registrationNumber: text(main, 'field5'),
    address: Object.keys(address).length > 0 ? address : undefined,
    bankAccounts: banks.length > 0 ? banks : undefined,
    creditLimit: limit && parseAmount(limit) !== '0.00' ? parseAmount(limit) : undefined,
    paymentTermDays: days === undefined ? undefined : Number(days),
    controlAccount: text(financials, 'substitutewith'),
    taxCode: text(financials, 'vatcode'),
  };
}

/** Puts a checked record in the books, in neutral terms, and keeps its elements beside it. */
export function storeDimension(
  { books }: Office,
  type: DimensionType,
  code: string,
  hidden: boolean,
  record: XmlNode,
): void {
  const basics = compact({ code, name: text(record, 'name'), active: hidden ? false : undefined });
  const keep = <T extends object>(neutral: T): T => {
    savedElements.set(neutral, record.children);
    return neutral;
  };
  if (type === 'DEB' || type === 'CRD') {
    books.saveParty(
      keep(compact({ role: type === 'DEB' ? 'customer' : 'supplier', ...basics, ...partyFields(record) })),
    );
  } else if (type === 'BAS' || type === 'PNL') {
    books.saveAccount(keep({ ...basics, type: type === 'BAS' ? 'balance-sheet' : 'profit-and-loss' }));
  } else {
    books.saveDimension(keep({ type: NEUTRAL_TYPES.get(type) ?? type, ...basics }));
  }
}
