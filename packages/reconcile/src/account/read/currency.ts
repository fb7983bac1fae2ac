import type { Amount, Journal, Line } from '@crossledger/core';
import type { Taking } from './lines.js';

const EXCHANGE =
  /revalu|exchange|\bfx\b|currency|koersversch|herwaard|kursdiff|kursvinst|kursförl|omvärd|valuta|kurssi|agio|kursgewinn|kursverlust|de change/i;

const LEADING_WORDS = 2;

/**
 * A line without an amount in the compared currency is a revaluation only where a contra account or the start of a text
 * says so. Further on in a text, the word may be what an invoice is about.
 */
function isCalledExchange({ description, lines }: Journal, { accounts, keyOf }: Taking): boolean {
  const starts = [description, ...lines.map((line) => line.description)].map((text = '') =>
    text.split(/\s+/, LEADING_WORDS).join(' '),
  );
  const names = lines.flatMap(({ account }) => (keyOf(account) === undefined && accounts.get(account)?.name) || []);
  return [...starts, ...names].some((text) => EXCHANGE.test(text));
}

/** What a line comes to in a currency that its books are not kept in. */
export function foreignAmountOf(
  line: Line,
  journal: Journal,
  currency: string,
  taking: Taking,
): { readonly amount: Amount } | 'revaluation' | 'unknown' {
  const { foreign } = line;
  if (foreign?.currency === currency) return foreign.amount === '0.00' ? 'revaluation' : foreign;
  return foreign === undefined && isCalledExchange(journal, taking) ? 'revaluation' : 'unknown';
}
