import { type Amount, absAmount, type Line, negateAmount, subtractAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { NamedRow } from '../named-row.js';

function amountOf(row: NamedRow): Amount {
  const amount = row.amount('Montant');
  if (amount === undefined) {
    const [debit, credit] = [row.amount('Debit'), row.amount('Credit')];
    if (debit === undefined && credit === undefined) throw row.fault('Debit', 'an amount on either side');
    return subtractAmounts(debit ?? '0', credit ?? '0');
  }
  const side = row.required('Sens');
  if (/^(D|\+?1)$/i.test(side)) return amount;
  if (/^(C|-1)$/i.test(side)) return negateAmount(amount);
  throw row.fault('Sens', 'D, C, +1 or -1');
}

function foreignOf(row: NamedRow, amount: Amount): Line['foreign'] {
  const currency = (row.text('Idevise') ?? row.text('IdDevise'))?.toUpperCase() ?? '';
  const written = /^[A-Z]{3}$/.test(currency) && currency !== 'EUR' ? row.amount('Montantdevise') : undefined;
  if (written === undefined || written === '0.00') return undefined;
  return { currency, amount: amount.startsWith('-') ? negateAmount(absAmount(written)) : absAmount(written) };
}

export function toLine(row: NamedRow): Line {
  const account = row.required('CompteNum');
  const amount = amountOf(row);
  const code = row.code('CompAuxNum');
  // The French chart keeps suppliers under 40 and customers under 41.
  const role = account.startsWith('40') ? 'supplier' : account.startsWith('41') ? 'customer' : 'other';
  return compact({
    account,
    amount,
    description: row.text('EcritureLib'),
    reference: row.text('PieceRef'),
    party: code === undefined ? undefined : ({ role, code } as const),
    foreign: foreignOf(row, amount),
  });
}
