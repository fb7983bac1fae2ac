import type { TableLayout } from '../table/layout.js';
import { cellText } from '../table/rows.js';
import type { BalanceTable } from './table.js';

// Other ISO codes, such as ALL and TOP, are also words.
const CODE = /\b(?:EUR|SEK|NOK|DKK|ISK|GBP|CHF|USD|CAD|AUD|NZD|PLN|CZK|HUF|RON|JPY|CNY|INR|ZAR)\b/g;
const NAMES_CURRENCY = /currenc|valuu?t|w[äa]hrung|\b(?:in|i)\b|^\W*[A-Z]{3}\W*$/i;
const CURRENCY_HEADER = /^(?:currency(?: code)?|valuu?tt?a|w[äa]hrung)$/i;

/** The one currency that the headers of the columns in use, the title or a column of currencies name. */
export function currencyOf({ titles, body }: BalanceTable, columns: TableLayout['columns']): string | undefined {
  const at = columns.findIndex(({ header }) => CURRENCY_HEADER.test(header));
  const places = [
    columns.flatMap(({ header, role }) => (role ? header : [])),
    titles.map(({ cells }) => cells.map(cellText).join(' ')).filter((text) => NAMES_CURRENCY.test(text)),
    body.map(({ cells }) => cellText(cells[at])),
  ];
  const named = places.map((texts) => new Set(texts.flatMap((text) => text.match(CODE) ?? [])));
  const [currency, other] = named.find(({ size }) => size > 0) ?? [];
  return other === undefined ? currency : undefined;
}
