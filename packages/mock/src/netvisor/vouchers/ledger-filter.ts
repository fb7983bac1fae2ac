import { invalid } from '../protocol/failure.js';
import { momentOf } from '../protocol/local-time.js';
import { changeBound } from '../protocol/records.js';
import type { Call } from '../protocol/resource.js';
import { readDate, readInteger } from '../protocol/values.js';
import type { Voucher, VoucherLine } from './register.js';

export interface LedgerFilter {
  voucher(voucher: Voucher): boolean;
  /** Present when an account range was given. */
  readonly line?: (line: VoucherLine) => boolean;
  /** The caller asked for more than what is valid. */
  readonly wantsInvalidated: boolean;
}

const KEY_PARAMETERS = ['netvisorkey', 'netvisorkeylist'];
const CHANGE_PARAMETERS = ['changedsince', 'lastmodifiedstart', 'lastmodifiedend'];
const NOT_BESIDE_KEYS = [
  ...CHANGE_PARAMETERS,
  ...['startdate', 'enddate', 'accountnumberstart', 'accountnumberend', 'voucherstatus', 'vouchertype'],
  ...['includetransactionhistory', 'includetransactionallocations', 'includeattachmentsmetadata'],
];

export function statusOf({ entry, deletedAt }: Voucher): 'valid' | 'invalidated' | 'deleted' {
  if (deletedAt !== undefined) return 'deleted';
  return entry.journal.status === 'void' ? 'invalidated' : 'valid';
}

function keyFilter({ query, variants }: Call): LedgerFilter {
  const [first, second] = [...KEY_PARAMETERS, ...NOT_BESIDE_KEYS].filter((name) => query.has(name));
  if (second) invalid(`Parameter ${second} cannot be used with ${first}`);
  const keys = new Set(query.keys('netvisorkeylist', 500) ?? [query.get('netvisorkey', readInteger)]);
  return {
    voucher: (voucher) =>
      keys.has(voucher.entry.key) && (variants.keyFindsInvalidated || statusOf(voucher) === 'valid'),
    wantsInvalidated: false,
  };
}

function dateTest({ query, variants }: Call): (voucher: Voucher) => boolean {
  const [start, end] = [query.get('startdate', readDate), query.get('enddate', readDate)];
  if (start === undefined && end === undefined) return () => true;
  if (start === undefined || end === undefined) invalid('Parameters startdate and enddate must be given together');
  if (start > end) invalid('Parameter startdate is after enddate');
  if (variants.dateRangeOn === 'voucher-date')
    return ({ entry }) => start <= entry.journal.date && entry.journal.date <= end;
  const [from, to] = [
    momentOf(`${start}T00:00:00`, 'Europe/Helsinki'),
    momentOf(`${end}T23:59:59`, 'Europe/Helsinki') + 1000,
  ];
  return ({ entry }) => from <= entry.createdAt && entry.createdAt < to;
}

function accountTest({ query }: Call): LedgerFilter['line'] {
  const [first, last] = [query.get('accountnumberstart', readInteger), query.get('accountnumberend', readInteger)];
  if (first === undefined && last === undefined) return undefined;
  return ({ line: { account } }) =>
    /^\d+$/.test(account) && Number(account) >= (first ?? 0) && Number(account) <= (last ?? Infinity);
}

/** The parameters of `accountingledger.nv`, checked against its rules. */
export function readLedgerFilter(call: Call): LedgerFilter {
  const { query, company } = call;
  const anyOf = (...names: string[]): boolean => names.some((name) => query.has(name));
  if (anyOf(...KEY_PARAMETERS)) return keyFilter(call);

  const inDates = dateTest(call);
  if (!anyOf('startdate', ...CHANGE_PARAMETERS)) invalid('Give keys, startdate and enddate, or a date of change');
  const type = query.get('vouchertype', readInteger);
  if (type !== undefined) {
    if (!anyOf('startdate', 'lastmodifiedstart', 'lastmodifiedend')) {
      invalid('Parameter vouchertype needs startdate and enddate, lastmodifiedstart or lastmodifiedend');
    }
    if (!company.voucherTypes.all().some(({ key }) => key === type)) invalid(`Voucher type ${type} was not found`);
  }
  const after = Math.max(
    changeBound('changedsince', call) ?? -Infinity,
    changeBound('lastmodifiedstart', call) ?? -Infinity,
  );
  const before = changeBound('lastmodifiedend', call) ?? Infinity;
  const status = query.choice('voucherstatus', ['1', '2', '3']) ?? '2';

  return {
    voucher(voucher) {
      const changedAt = voucher.deletedAt ?? voucher.entry.modifiedAt;
      if (status !== '1' && (statusOf(voucher) === 'valid') !== (status === '2')) return false;
      return (
        inDates(voucher) && after <= changedAt && changedAt < before && (type ?? voucher.type.key) === voucher.type.key
      );
    },
    line: accountTest(call),
    wantsInvalidated: status !== '2',
  };
}
