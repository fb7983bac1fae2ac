const SIGNS = String.raw`(?:US|AU?|CA?|NZ|HK|SG?|MX|R)?\p{Sc}`;
const WORDS = String.raw`euros?|[dns]?kr\.?|s?fr\.|zł|kč|ft|lei|rs\.?`;
const CODES = Intl.supportedValuesOf('currency').join('|');
const CURRENCY = new RegExp(String.raw`${SIGNS}|(?<!\p{L})(?:${WORDS}|${CODES})(?!\p{L})`, 'giu');
const CODE = new RegExp(`^(?:${CODES})$`);
/** Other signs, such as $ and kr, stand for several currencies. */
const CODES_OF_SIGNS: Readonly<Record<string, string>> = { '€': 'EUR', '£': 'GBP', ZŁ: 'PLN', KČ: 'CZK', '₹': 'INR' };

export const withoutCurrency = (text: string): string => text.replace(CURRENCY, '');

/** The currency that an amount's cell names beyond doubt. */
export function currencyIn(text: string): string | undefined {
  const mark = text.match(CURRENCY)?.[0].toUpperCase() ?? '';
  return CODE.test(mark) ? mark : CODES_OF_SIGNS[mark];
}
