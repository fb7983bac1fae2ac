import type { Party } from '@crossledger/core';
import { type Markup, tag } from '../../xml/write.js';

function addresses(party: Party): Markup | undefined {
  const { address, phone, email, contact, taxNumber, registrationNumber } = party;
  if (!(address || phone || email || contact || taxNumber || registrationNumber)) return undefined;
  const [street, ...otherLines] = address?.lines ?? [];
  const fields = Object.entries({
    name: party.name,
    country: address?.country,
    city: address?.city,
    postcode: address?.postcode,
    telephone: phone,
    telefax: '',
    email,
    contact: '',
    field1: contact,
    field2: street,
    field3: otherLines.join(', '),
    field4: taxNumber,
    field5: registrationNumber,
    field6: '',
  }).map(([name, text]) => tag(name, text));
  return tag('addresses', [tag('address', fields, { id: 1, type: 'invoice', default: 'true' })]);
}

function banks({ bankAccounts = [] }: Party): Markup {
  const items = bankAccounts.map(({ holder, number, bic, iban }, i) =>
    tag('bank', [tag('ascription', holder), tag('accountnumber', number), tag('biccode', bic), tag('iban', iban)], {
      default: String(i === 0),
      id: i + 1,
      blocked: 'false',
    }),
  );
  return tag('banks', items);
}

/** The blocks that only customers and suppliers have. */
export function partyBlocks(party: Party): (Markup | undefined)[] {
  const credit = tag('creditmanagement', [tag('basecreditlimit', party.creditLimit ?? '0.00')]);
  return [party.role === 'supplier' ? undefined : credit, addresses(party), banks(party)];
}
