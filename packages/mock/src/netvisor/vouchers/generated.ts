import { type DimensionRef, type JournalDraft, negateAmount, periodOfDate, sumAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { accountsByNumber, type DefaultAccountRole, defaultAccounts } from '../company/accounts.js';
import { checkDateIsOpen } from '../company/fiscal-years.js';
import { invalid } from '../protocol/failure.js';
import type { Input } from '../protocol/input.js';
import type { Call } from '../protocol/resource.js';
import { quoted } from '../protocol/values.js';
import type { Voucher } from './register.js';

export type Booking = Pick<Call, 'company' | 'variants'>;

export function defaultAccount({ company }: Booking, role: DefaultAccountRole | 'Bank'): string {
  return defaultAccounts(company.books.masterData)[role] ?? invalid(`The company has no default account for ${role}`);
}

/** An account that a request names, if it names one. */
export function namedAccount({ company }: Call, number: string | undefined): string | undefined {
  if (number === undefined || accountsByNumber(company.books.masterData.accounts).has(number)) return number;
  return invalid(`Account ${quoted(number)} was not found`);
}

/** A line's dimensions. Netvisor creates those that it does not know. */
export function dimensionsOf(line: Input, { company }: Call): DimensionRef[] {
  return line
    .all('dimension')
    .map((one) =>
      company.dimensions.findOrCreate(one.need('text', 'dimensionname'), one.need('text', 'dimensionitem')),
    );
}

/** The voucher that Netvisor makes for an invoice or a payment. What does not balance is booked as rounding. */
export function generateVoucher(call: Booking, draft: JournalDraft, link?: Voucher['link']): Voucher {
  const { company, variants } = call;
  const { periods, company: owner } = company.books.masterData;
  checkDateIsOpen(periods, draft.date, true, variants);
  const gap = negateAmount(sumAmounts(draft.lines.map(({ amount }) => amount)));
  const rounding = gap === '0.00' ? [] : [{ account: defaultAccount(call, 'RoundingOffDifference'), amount: gap }];
  const period = periodOfDate(periods, draft.date);
  const voucher = company.vouchers.add(
    compact({
      ...draft,
      kind: company.voucherTypes.of(draft).kind,
      status: 'final',
      period: period && { year: period.year, number: period.number },
      currency: owner.currency,
      lines: [...draft.lines.map(compact), ...rounding],
    }),
  );
  return Object.assign(voucher, { link });
}
