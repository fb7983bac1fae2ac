import type { JournalKind, Line, PartyRef } from '@crossledger/core';
import { textOf, type XmlElement } from '@crossledger/wire';

/** The Portuguese chart keeps customers under 21 and suppliers under 22. */
const PARTIES = [
  { role: 'customer', element: 'CustomerID', accounts: '21' },
  { role: 'supplier', element: 'SupplierID', accounts: '22' },
] as const;

const isPortuguese = (transaction: XmlElement): boolean => textOf(transaction, 'DocArchivalNumber') !== undefined;

/** Type A is the "apuramento de resultados", which closes the year's result. */
export function transactionKind(transaction: XmlElement): JournalKind | undefined {
  return isPortuguese(transaction) && textOf(transaction, 'TransactionType') === 'A' ? 'closing' : undefined;
}

/** Portugal names the party on the transaction. It belongs to the line on the party's account. */
export function withTransactionParty(line: Line, transaction: XmlElement): Line {
  if (line.party || !isPortuguese(transaction)) return line;
  const kind = PARTIES.find(({ accounts }) => line.account.startsWith(accounts));
  const code = kind && textOf(transaction, kind.element);
  const party: PartyRef | undefined = kind && code ? { role: kind.role, code } : undefined;
  return party ? { ...line, party } : line;
}
