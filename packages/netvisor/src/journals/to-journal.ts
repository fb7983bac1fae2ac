import type { Journal, Line } from '@crossledger/core';
import { compact, liftMarker } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import { badAnswer } from '../client/failures.js';
import { Fields } from '../client/values.js';
import type { VoucherTypes } from '../daybooks/voucher-types.js';
import type { Labels } from './labels.js';

/** What it takes to turn a voucher's display texts into codes. */
export interface VoucherContext {
  readonly currency: string;
  readonly voucherTypes: VoucherTypes;
  readonly labels: Labels;
}

export function voucherKey(voucher: XmlElement): string {
  return new Fields(voucher, 'a voucher').required('text', 'netvisorkey');
}

/** Whether a voucher or a line counts. A status that we do not know is refused: either guess could change a balance. */
export function isValid({ attributes }: XmlElement, place: string): boolean {
  const status = attributes.status?.trim().toLowerCase() || 'valid';
  if (status === 'valid') return true;
  if (status === 'invalidated' || status === 'deleted') return false;
  throw badAnswer(`${place} has the unknown status ${JSON.stringify(status.slice(0, 40))}`);
}

function toLine(line: XmlElement, place: string, labels: Labels): Line {
  const fields = new Fields(line, place);
  return compact({
    id: fields.text('netvisorkey'),
    account: fields.required('text', 'accountnumber'),
    amount: fields.required('amount', 'linesum'),
    description: fields.text('description'),
    dimensions: labels.dimensions(line),
    tax: labels.tax(fields),
  });
}

/** A voucher as a journal. An edit leaves the old lines in the voucher as invalidated, and those are left out. */
function toJournal(voucher: XmlElement, { currency, voucherTypes, labels }: VoucherContext): Journal {
  const id = voucherKey(voucher);
  const place = `voucher ${id}`;
  const linePlace = `a line of ${place}`;
  const fields = new Fields(voucher, place);
  const voucherClass = fields.text('voucherclass');
  const type = voucherTypes.ofClass(voucherClass ?? '', child(voucher, 'voucherclass')?.attributes.netvisorkey);
  const { marker, text } = liftMarker(fields.text('voucherdescription'));
  return compact<Journal>({
    id,
    daybook: type?.code ?? voucherClass,
    number: fields.text('vouchernumber'),
    kind: type?.kind,
    status: isValid(voucher, place) ? 'final' : 'void',
    date: fields.required('date', 'voucherdate'),
    currency,
    description: text,
    marker,
    lines: children(voucher, 'voucherline')
      .filter((line) => isValid(line, linePlace))
      .map((line) => toLine(line, linePlace, labels)),
  });
}

/** A journal, and the invoice that Netvisor made it from. */
export interface LinkedJournal {
  readonly journal: Journal;
  readonly link?: { readonly type: string; readonly key: string };
  /** A line has a tracking object of its account, for which the model has no place. */
  readonly tracked: boolean;
}

export function toLinkedJournal(voucher: XmlElement, context: VoucherContext): LinkedJournal {
  const source = child(voucher, 'linkedsourcenetvisorkey');
  const [type, key] = [source?.attributes.type?.toLowerCase(), textOf(source)];
  const tracked = voucher.children.some((line) => textOf(line, 'accountdimension') !== undefined);
  const linked = key !== undefined && (type === 'salesinvoice' || type === 'purchaseinvoice');
  return { journal: toJournal(voucher, context), link: linked ? { type, key } : undefined, tracked };
}
