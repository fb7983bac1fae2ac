import { periodOfDate } from '@crossledger/core';
import { compact, daysBetween } from '@crossledger/core/adapter';
import { childOf, childrenOf, childText } from '../../xml/parse.js';
import { tag } from '../../xml/write.js';
import { checkDateIsOpen } from '../company/fiscal-years.js';
import { Failure, invalid } from '../protocol/failure.js';
import { finnishTime } from '../protocol/local-time.js';
import { group } from '../protocol/notation.js';
import type { Call, Resource } from '../protocol/resource.js';
import { readDate, readInteger } from '../protocol/values.js';
import { readLines, readType, storedLine } from './accounting.js';
import { statusOf } from './ledger-filter.js';
import type { Voucher } from './register.js';
import { VOUCHER_LINE } from './request-model.js';

const EDIT = group(
  'voucher',
  'netvisorkey calculationmode? voucherdate?@format?=ansi number? description?:255 voucherclass checked? comment?:255',
  { ...VOUCHER_LINE, name: 'voucherline*' },
);
const INVALIDATION = group('invalidatevouchers@identifier=netvisorkey', 'comment?:255 invalidatevoucher+');

function changeable(keyText: string, { company, variants }: Call): Voucher {
  const key = readInteger('netvisorkey', keyText.trim());
  const voucher = company.vouchers.all().find((one) => one.entry.key === key && statusOf(one) === 'valid');
  if (voucher === undefined) invalid(`Voucher ${key} was not found, or is not valid`);
  checkDateIsOpen(company.books.masterData.periods, voucher.entry.journal.date, true, variants);
  return voucher;
}

export const accountingEdit: Resource = {
  method: 'POST',
  answer(call) {
    const { company, variants } = call;
    const { periods } = company.books.masterData;
    const node = call.body(EDIT);
    const { marker, ...old } = changeable(childText(node, 'netvisorkey') ?? '', call).entry.journal;
    const date = readDate('voucherdate', childText(node, 'voucherdate') ?? old.date);
    checkDateIsOpen(periods, date, true, variants);
    const type = readType(childText(node, 'voucherclass') ?? '', call);
    // An edit without a number draws the next one.
    const number = readInteger('number', childText(node, 'number') ?? String(company.vouchers.nextNumber(type)));
    const onlyExisting = call.query.flag('useonlyexistingdimensions');
    const lines = childOf(node, 'voucherline') && readLines(node, call, onlyExisting);
    const description = childOf(node, 'description')?.text;
    const period = periodOfDate(periods, date);
    company.books.replace(
      compact({
        ...old,
        ...(description === undefined ? { marker } : { description: description || undefined }),
        daybook: type.abbreviation,
        kind: type.kind,
        number: String(number),
        date,
        period: period && { year: period.year, number: period.number },
        lines: lines?.map((line) => storedLine(line, company)) ?? old.lines,
      }),
    );
    return undefined;
  },
};

export const invalidateVouchers: Resource = {
  method: 'POST',
  answer(call) {
    const keys = childrenOf(call.body(INVALIDATION), 'invalidatevoucher');
    if (keys.length > 100) throw new Failure('INVALID_DATA_SIZE', 'At most 100 vouchers can be invalidated at once');
    for (const { entry } of keys.map(({ text }) => changeable(text, call))) {
      call.company.books.replace({ ...entry.journal, status: 'void' });
    }
    return undefined;
  },
};

export const deletedVouchers: Resource = {
  method: 'GET',
  answer({ company, query, variants }) {
    const since = query.get('deletedsince', readDate) ?? invalid('Parameter deletedsince is missing');
    const today = finnishTime(company.books.clock.now()).slice(0, 10);
    if (daysBetween(since, today) > 7 && variants.oldDeletedSince === 'refused') {
      invalid('Parameter deletedsince reaches back 7 days at most');
    }
    const deleted = company.vouchers.all().flatMap(({ entry, deletedAt }) => {
      const time = deletedAt === undefined ? '' : finnishTime(deletedAt);
      if (time < since || daysBetween(time.slice(0, 10), today) > 7) return [];
      const when = tag('DeleteDate', time.slice(0, 16).replace('T', ' '), { format: 'ansi' });
      return tag('DeletedVoucher', [tag('NetvisorKey', entry.key), when]);
    });
    return tag('DeletedVouchers', deleted);
  },
};
