import type { Account, JournalDraft, Period } from '@crossledger/core';
import {
  draftProblems,
  lossWarnings,
  MARKER_LENGTH,
  type Preparation,
  periodProblems,
  withMarker,
} from '@crossledger/core/adapter';
import { element, optional, type XmlElement } from '@crossledger/wire';
import { capabilities } from '../capabilities.js';
import type { VoucherTypes } from '../daybooks/voucher-types.js';
import type { DimensionItems } from '../dimensions/dimension-items.js';
import { Remarks, TEXT_LENGTH } from './remarks.js';
import { toVoucherLine, withoutBaseLabel } from './to-voucher-line.js';

/** The master data that drafts are checked against. */
export interface PostingContext {
  readonly currency: string;
  readonly voucherTypes: VoucherTypes;
  readonly dimensionItems: DimensionItems;
  /** By code. */
  readonly accounts: ReadonlyMap<string, Account>;
  readonly payables?: string;
  readonly vatAccounts: readonly string[];
  readonly periods: readonly Period[];
}

/** The type's full name: Netvisor does not take the abbreviation. */
function voucherClass({ daybook, kind }: JournalDraft, types: VoucherTypes, remarks: Remarks): string | undefined {
  const type = daybook === undefined ? types.forKind(kind) : types.byCode(daybook);
  if (type === undefined && daybook === undefined) {
    const message = 'The journal names no daybook, and Netvisor has no voucher type that fits its kind.';
    remarks.problems.push({ code: 'unknown-daybook', field: 'daybook', message });
  }
  if (type !== undefined && types.isAmbiguous(type)) {
    const message = `Netvisor has several voucher types named ${type.name}, and takes only the name. Rename one there.`;
    remarks.problems.push({ code: 'ambiguous-daybook', field: 'daybook', message });
  }
  return type?.name;
}

/** A draft as a voucher, or every reason why Netvisor should not get it. */
export function toVoucher(
  { draft, marker }: { readonly draft: JournalDraft; readonly marker?: string },
  { currency, accounts, periods, voucherTypes, dimensionItems, vatAccounts }: PostingContext,
  edited?: { readonly key: string; readonly number?: string },
): Preparation<XmlElement> {
  const remarks = new Remarks();
  const typeName = voucherClass(draft, voucherTypes, remarks);
  const description = remarks.fit(draft.description, TEXT_LENGTH - MARKER_LENGTH - 1, 'description');
  const lines = draft.lines.map((line, i) =>
    toVoucherLine(withoutBaseLabel(line, vatAccounts, remarks), `lines[${i}].`, dimensionItems, remarks),
  );
  const problems = [
    ...draftProblems(draft, {
      currency,
      account: (code) => accounts.has(code),
      daybook: (code) => voucherTypes.byCode(code) !== undefined,
      dimension: dimensionItems.has,
    }),
    // A voucher has no period, so only its date decides whether the books are open.
    ...periodProblems({ date: draft.date }, periods),
    ...remarks.problems,
  ];
  if (typeName === undefined || problems.length > 0) return { problems };

  const request = element('voucher', [
    optional('netvisorkey', edited?.key),
    // In gross mode Netvisor adds VAT lines, and books any imbalance as rounding.
    element('calculationmode', 'net'),
    element('voucherdate', draft.date, { format: 'ansi' }),
    optional('number', edited?.number),
    element('description', marker === undefined ? description : withMarker(marker, description)),
    element('voucherclass', typeName),
    ...lines,
  ]);
  return { request, warnings: [...lossWarnings(draft, capabilities.holds, 'Netvisor'), ...remarks.warnings] };
}
