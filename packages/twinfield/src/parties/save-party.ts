import { type Party, type Problem, partySchema, roundAmount, type Saved, type Warning } from '@crossledger/core';
import { parseInput, unsupported } from '@crossledger/core/adapter';
import { child, children, element, textOf, type XmlElement } from '@crossledger/wire';
import type { TwinfieldClient } from '../client/client.js';
import { withChild, withSection, withTexts } from '../dimensions/editing.js';
import { PARTY_TYPES } from '../dimensions/records.js';
import { saveRecord, textProblems } from '../dimensions/save-record.js';
import { isEmailAddress } from './email.js';
import { mainAddress } from './parties.js';

function partyProblems(party: Party): Problem[] {
  const { address = {}, bankAccounts = [], email, creditLimit } = party;
  const { lines = [], country } = address;
  const rules: readonly (readonly [broken: unknown, field: string, message: string])[] = [
    [email?.trim() && !isEmailAddress(email), 'email', 'is not an address that Twinfield accepts'],
    [lines.length > 2, 'address.lines', 'Twinfield holds two lines'],
    [country && !/^[A-Z]{2}$/.test(country), 'address.country', 'must be two capitals, like NL'],
    [creditLimit && roundAmount(creditLimit) !== creditLimit, 'creditLimit', 'has more than two decimals'],
  ];
  return [
    ...rules.filter(([broken]) => broken).map(([, field, message]) => ({ code: 'invalid', field, message })),
    ...textProblems('contact', party.contact, 128),
    ...textProblems('email', email?.trim(), 200),
    ...textProblems('phone', party.phone, 25),
    ...textProblems('taxNumber', party.taxNumber, 128),
    ...textProblems('registrationNumber', party.registrationNumber, 128),
    ...lines.flatMap((line, i) => textProblems(`address.lines[${i}]`, line, 128)),
    ...textProblems('address.postcode', address.postcode, 16),
    ...textProblems('address.city', address.city, 40),
    ...bankAccounts.flatMap(({ holder, iban, number, bic }, i) => [
      ...textProblems(`bankAccounts[${i}].holder`, holder, 40),
      ...textProblems(`bankAccounts[${i}].iban`, iban, 40),
      ...textProblems(`bankAccounts[${i}].number`, number, 40),
      ...textProblems(`bankAccounts[${i}].bic`, bic, 16),
    ]),
  ];
}

function withAddress(record: XmlElement, party: Party): XmlElement {
  const { lines, postcode, city, country } = party.address ?? {};
  const texts = {
    country,
    city,
    postcode,
    telephone: party.phone,
    email: party.email?.trim(),
    field1: party.contact,
    field2: lines && (lines[0] ?? ''),
    field3: lines && (lines[1] ?? ''),
    field4: party.taxNumber,
    field5: party.registrationNumber,
  };
  if (Object.values(texts).every((text) => text === undefined)) return record;
  const old = mainAddress(record);
  const fresh = element('address', [element('name', textOf(record, 'name'))], { type: 'invoice', default: 'true' });
  const address = withTexts(old ?? fresh, texts);
  const all = old
    ? children(child(record, 'addresses'), 'address').map((one) => (one === old ? address : one))
    : [address];
  return withChild(record, element('addresses', all));
}

/** An account that is there already keeps its id, and the fields that the neutral model lacks. */
function withBanks(record: XmlElement, { bankAccounts }: Party): XmlElement {
  if (bankAccounts === undefined) return record;
  const old = new Set(children(child(record, 'banks'), 'bank'));
  const banks = bankAccounts.map(({ iban, number, bic, holder }, i) => {
    const same = [...old].find((bank) =>
      iban ? textOf(bank, 'iban') === iban : number && textOf(bank, 'accountnumber') === number,
    );
    if (same) old.delete(same);
    const bank = withTexts(same ?? element('bank'), { ascription: holder, accountnumber: number, biccode: bic, iban });
    return { ...bank, attributes: { ...bank.attributes, default: String(i === 0) } };
  });
  return withChild(record, element('banks', banks));
}

export async function saveParty(client: TwinfieldClient, input: Party, signal?: AbortSignal): Promise<Saved> {
  const party = parseInput(partySchema, input, 'Bad party');
  const { role, code, name, active, creditLimit, controlAccount, bankAccounts } = party;
  const dimtype = PARTY_TYPES.get(role);
  if (dimtype === undefined) throw unsupported('Twinfield', 'parties that are neither customer nor supplier');

  const edit = (record: XmlElement): XmlElement => {
    const financial = withSection(withBanks(withAddress(record, party), party), 'financials', {
      duedays: party.paymentTermDays?.toString(),
      substitutionlevel: controlAccount && '1',
      substitutewith: controlAccount,
      vatcode: party.taxCode,
    });
    return role === 'customer'
      ? withSection(financial, 'creditmanagement', { basecreditlimit: creditLimit })
      : financial;
  };
  const change = { dimtype, what: role, code, name, active, problems: partyProblems(party), edit };
  const { outcome, record, ...saved } = await saveRecord(client, change, signal);

  const warnings: Warning[] = [...saved.warnings];
  if (creditLimit !== undefined && role !== 'customer') {
    const message = 'Twinfield has no credit limit on a supplier.';
    warnings.push({ code: 'credit-limit-dropped', field: 'creditLimit', message });
  }
  if (bankAccounts && children(child(record, 'banks'), 'bank').length > bankAccounts.length) {
    const message = 'Twinfield kept a bank account that the list no longer has. Remove it in Twinfield.';
    warnings.push({ code: 'bank-account-kept', field: 'bankAccounts', message });
  }
  return { outcome, warnings };
}
