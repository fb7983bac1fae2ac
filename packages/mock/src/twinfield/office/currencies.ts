import type { Named } from './values.js';

const NAMES = new Intl.DisplayNames(['en'], { type: 'currency' });

// Round figures in units per euro, for lines that bring neither a rate nor a base value.
const PER_EURO: ReadonlyMap<string, string> = new Map(
  Object.entries({
    AUD: '1.6',
    CAD: '1.5',
    CHF: '0.95',
    CNY: '8',
    CZK: '25',
    DKK: '7.5',
    EUR: '1',
    GBP: '0.8',
    HUF: '400',
    JPY: '160',
    NOK: '11.5',
    PLN: '4.25',
    SEK: '11',
    USD: '1.25',
  }),
);

export function currencyNamed(code: string): Named {
  return { code, name: NAMES.of(code) ?? code };
}

export function currenciesWith(base: string): Map<string, Named> {
  return new Map([base, ...PER_EURO.keys()].map((code) => [code, currencyNamed(code)]));
}

export function unitsPerEuro(code: string): string | undefined {
  return PER_EURO.get(code);
}
