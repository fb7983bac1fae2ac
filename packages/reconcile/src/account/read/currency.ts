import type { Amount, Journal, Line } from '@crossledger/core';
import type { Taking } from './lines.js';

const EXCHANGE =
  /revalu|exchange|\bfx\b|currency|koersversch|herwaard|kursdiff|kursvinst|kursförl|omvärd|valuta|kurssi|agio|kursgewinn|kursverlust|de change/i;

/** A line without an amount in the compared currency is a revaluation only where its journal says so. */
function isCalledExchange({ description, lines }: Journal, { accounts }: Taking): boolean {
  const texts = [description, ...lines.flatMap((line) => [line.description, accounts.get(line.account)?.name])];
  return texts.some((text) => text !== undefined && EXCHANGE.test(text));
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
