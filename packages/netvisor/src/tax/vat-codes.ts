import type { TaxCode } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';

type VatCode = readonly [name: string, rates: readonly string[], kind?: TaxCode['kind']];

/** How "no VAT" is written. It is read back as `-`. */
export const NO_VAT = 'NONE';

const ZERO = ['0'];
const FINNISH = ['0', '10', '13.5', '14', '24', '25.5'];

// The codes are the same in every company, and no resource lists them.
const VAT_CODES: ReadonlyMap<string, VatCode> = new Map(
  Object.entries<VatCode>({
    KOMY: ['Domestic sale', FINNISH, 'sales'],
    KOMY0: ['Zero-rated domestic sale', ZERO, 'sales'],
    EUMY: ['EU sale', ZERO, 'sales'],
    EUUM: ['Sale outside the EU', ZERO, 'sales'],
    EUPM312: ['EU service sale (312)', ZERO, 'sales'],
    EUPM309: ['EU service sale (309)', ZERO, 'sales'],
    RAMY: ['Construction sale', ZERO, 'sales'],
    MUUL: ['Other turnover without VAT', ['0', '10', '14', '24'], 'sales'],
    KOOS: ['Domestic purchase', FINNISH, 'purchase'],
    EUOS: ['EU goods purchase', FINNISH, 'purchase'],
    EUPO: ['EU service purchase', FINNISH, 'purchase'],
    EUUO: ['Purchase outside the EU', ZERO, 'purchase'],
    RAOS: ['Construction purchase', FINNISH, 'purchase'],
    KAVE: ['Reverse charge', FINNISH, 'purchase'],
    MAAL: ['Import VAT', FINNISH, 'purchase'],
    EVTO: ['EU goods purchase, not deductible', FINNISH, 'purchase'],
    EVPO: ['EU service purchase, not deductible', FINNISH, 'purchase'],
    EVRO: ['Construction purchase, not deductible', FINNISH, 'purchase'],
    EVKV: ['Reverse charge, not deductible', FINNISH, 'purchase'],
    EVMA: ['Import VAT, not deductible', FINNISH, 'purchase'],
    100: ['Fully deductible tax', ZERO, 'purchase'],
  }),
);

/** Netvisor's VAT codes. A line chooses one of its code's rates. */
export function vatCodes(): TaxCode[] {
  return Array.from(VAT_CODES, ([code, [name, rates, kind]]) =>
    compact({ code, name, kind, rates: rates.map((rate) => ({ rate })) }),
  );
}

export function isVatCode(code: string): boolean {
  return code === NO_VAT || VAT_CODES.has(code);
}

/** True for a code that takes no rate but 0. */
export function isZeroRated(code: string): boolean {
  return code === NO_VAT || VAT_CODES.get(code)?.[1] === ZERO;
}

export function kindOfVatCode(code: string): TaxCode['kind'] {
  return VAT_CODES.get(code)?.[2];
}
