import { headerKey } from './roles.js';

export type Side = 'debit' | 'credit';

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split('|').map(headerKey));

const DEBIT = /^(?:d|dr|db|deb|d[eé]bit|debet|veloitus|s|soll|debe|dare|wn)\.?$/i;
const CREDIT = /^(?:[ck]|[ck]r|[ck]r[eé]d|[ck]r[eé]dit|hyvitys|h|haben|haber|avere|ma)\.?$/i;
const MONEY_IN = wordSet(
  'Bij|Bijschrijving|Ontvangst|Ontvangen|Inkomsten|In|Money in|Paid in|Inflow|Incoming|Deposit|Received|Receipt|CRDT|' +
    'Pano|Tulo|Sisään|Insättning|Inbetalning|Inn|Ind|Ein|Eingang|Einnahme|Gutschrift|Entrée|Recette|Entrada|Entrata',
);
const MONEY_OUT = wordSet(
  'Af|Afschrijving|Uitgave|Uitgaven|Uit|Out|Money out|Paid out|Outflow|Outgoing|Withdrawal|Spent|DBIT|' +
    'Otto|Meno|Ulos|Uttag|Utbetalning|Ut|Ud|Aus|Ausgang|Ausgabe|Belastung|Lastschrift|Sortie|Dépense|Salida|Uscita',
);

export function sideOf(text: string): Side | undefined {
  if (DEBIT.test(text)) return 'debit';
  return CREDIT.test(text) ? 'credit' : undefined;
}

/** A bank statement says which way the money went. In the books, money in is a debit on the bank account. */
export function directionOf(text: string): Side | undefined {
  const key = headerKey(text);
  if (MONEY_IN.has(key)) return 'debit';
  return MONEY_OUT.has(key) ? 'credit' : undefined;
}

/** A sign in a column of its own. The French FEC writes +1 and -1. */
export const isSign = (text: string): boolean => /^(?:[-+−–]|[-+]1)$/.test(text);

/** The Italian A beside D. It is also a common status, so it takes a header or balancing journals to count. */
export const isAvere = (text: string): boolean => text === 'A' || text === 'a';

/** The side that a cell in a column of sides gives. */
export function bookedSide(text: string): Side | undefined {
  if (text === '') return undefined;
  if (isSign(text)) return text.startsWith('+') ? 'debit' : 'credit';
  return sideOf(text) ?? directionOf(text);
}

/** As `bookedSide`, in a column that is known to hold the sides of a ledger. */
export const ledgerSide = (text: string): Side | undefined => (isAvere(text) ? 'credit' : bookedSide(text));

/** S is a side only beside H: beside C it is more likely a supplier. A dash beside letters is an empty cell. */
export function areOneSpelling(words: readonly string[]): boolean {
  if (words.some(isSign)) return words.every(isSign);
  if (words.some(isAvere)) return words.every((word) => /^[da]$/i.test(word)) && !words.every(isAvere);
  return !words.some((word) => /^s$/i.test(word)) || words.every((word) => /^[sh]/i.test(word));
}
