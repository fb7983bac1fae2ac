import type { Party, PartyRole } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import type { MasterData, Pass } from '../format.js';
import { fiscalYear, type Header } from '../xaf/header.js';
import { accountType, kindOfLetter } from '../xaf/master-data.js';
import { byCode, elementsAt } from '../xml/by-code.js';
import { CURRENCY, Fields } from '../xml/fields.js';

export function readHeader(pass: Pass, root: XmlElement): Header {
  const header = child(root, 'header');
  const fields = new Fields(pass, 'the header');
  return {
    year: fiscalYear(pass, header, fields),
    company: compact({
      code: textOf(header, 'companyID'),
      name: textOf(header, 'companyName'),
      currency: fields.optional(header, 'currencyCode', CURRENCY),
    }),
  };
}

/** The type is free text, and in Dutch: a crediteur is a supplier. */
function roleOf(type = ''): PartyRole {
  if (/^(d|deb|klant|cust)/i.test(type)) return 'customer';
  return /^(c$|cred|lev|s$|supp)/i.test(type) ? 'supplier' : 'other';
}

export function readParties(pass: Pass, root: XmlElement): Party[] {
  const elements = elementsAt(root, 'customersSuppliers', 'customerSupplier');
  return byCode(elements, 'custSupID', new Fields(pass, 'the master data'), (party, code) =>
    compact({
      role: roleOf(textOf(party, 'type')),
      code,
      name: textOf(party, 'companyName'),
      contact: textOf(party, 'contact'),
      email: textOf(party, 'eMail'),
      phone: textOf(party, 'telephone'),
      taxNumber: textOf(party, 'taxRegistrationNr'),
    }),
  );
}

/** Version 2.0 declares no periods, dimensions or tax codes, so those that the journals use stand in. */
export function readMasterData(pass: Pass, root: XmlElement, used: Omit<MasterData, 'company'>): MasterData {
  const fields = new Fields(pass, 'the master data');
  return {
    ...used,
    company: readHeader(pass, root).company,
    parties: readParties(pass, root),
    accounts: byCode(elementsAt(root, 'generalLedger', 'ledgerAccount'), 'accountID', fields, (account, code) =>
      compact({ code, name: textOf(account, 'accountDesc'), type: accountType(textOf(account, 'accountType')) }),
    ),
    daybooks: byCode(elementsAt(root, 'transactions', 'journal'), 'journalID', fields, (daybook, code) =>
      compact({ code, name: textOf(daybook, 'description'), kind: kindOfLetter(textOf(daybook, 'type')) }),
    ),
  };
}
