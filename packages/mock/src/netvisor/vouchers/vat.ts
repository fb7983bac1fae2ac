import { invalid } from '../protocol/failure.js';
import type { Variants } from '../variants.js';

/** Who books the tax: `reverse` is owed and deducted at once, and `non-deductible` is owed and is a cost. */
export type VatTreatment = 'zero' | 'untaxed' | 'sale' | 'purchase' | 'reverse' | 'non-deductible';

const CODES: readonly (readonly [VatTreatment, readonly string[]])[] = [
  ['zero', ['NONE', 'EUMY', 'EUUM', 'EUUO', 'EUPM312', 'EUPM309', 'RAMY', '100', 'KOMY0']],
  ['untaxed', ['MUUL']],
  ['sale', ['KOMY']],
  ['purchase', ['KOOS']],
  ['reverse', ['EUOS', 'EUPO', 'RAOS', 'KAVE', 'MAAL']],
  ['non-deductible', ['EVTO', 'EVPO', 'EVRO', 'EVKV', 'EVMA']],
];

export const VAT_CODES: ReadonlyMap<string, VatTreatment> = new Map(
  CODES.flatMap(([treatment, codes]) => codes.map((code) => [code, treatment] as const)),
);

function ratesOf(code: string, variants: Variants): string[] {
  const treatment = VAT_CODES.get(code);
  if (treatment === 'zero') return ['0'];
  if (treatment === 'untaxed') return ['0', '10', '14', '24'];
  return ['0', '10', '14', '24', '25.5', ...(variants.vatRate13_5 ? ['13.5'] : [])];
}

export function checkVatRate(code: string, rate: string, variants: Variants): void {
  if (!ratesOf(code, variants).includes(rate))
    invalid(`VAT code ${code} does not allow the rate ${rate.replace('.', ',')}`);
}
