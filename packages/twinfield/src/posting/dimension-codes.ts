import type { Line } from '@crossledger/core';
import type { Remarks } from '@crossledger/core/adapter';
import type { Known } from './known-codes.js';

export interface DimensionCodes {
  readonly dim2?: string;
  readonly dim3?: string;
}

/** Which labels a line can carry depends on its type and its daybook. */
export interface AllowedLabels {
  readonly party: boolean;
  readonly dimensions: boolean;
}

/** Puts a line's party and dimensions in Twinfield's `dim2` and `dim3`, and warns about what does not fit. */
export function toDimensionCodes(
  { party, dimensions = [], amount }: Line,
  allowed: AllowedLabels,
  known: Known,
  remarks: Remarks,
): DimensionCodes {
  const found = allowed.party && party ? known.find(party) : undefined;
  if (party && !found) {
    const message =
      'Twinfield has a customer or supplier only on the total line of an invoice and on the detail lines of other entries.';
    remarks.warn({ code: 'party-dropped', field: 'lines[].party', message });
  }
  const whole = (type: string): string | undefined => {
    const values = allowed.dimensions ? dimensions.filter((one) => one.type === type) : [];
    return values.length === 1 && (values[0]?.amount ?? amount) === amount ? values[0]?.code : undefined;
  };
  const costCentre = found ? undefined : whole('cost-centre');
  const dim3 = whole('project') ?? whole('asset');
  if (dimensions.length > [costCentre, dim3].filter(Boolean).length) {
    const message =
      'A Twinfield detail line holds one party or cost centre, and one project or asset. Other lines hold no dimension.';
    remarks.warn({ code: 'dimension-dropped', field: 'lines[].dimensions', message });
  }
  return { dim2: found?.code ?? costCentre, dim3 };
}
