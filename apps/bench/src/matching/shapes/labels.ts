import { endOfMonth } from '@crossledger/core/adapter';
import type { Mapping } from '@crossledger/reconcile';
import { ACCOUNT, COST_ACCOUNTS } from './accounts.js';
import { each, type Habit } from './booking.js';
import { YEAR } from './calendar.js';

export const referencesInTexts: Habit = each(['invoice', 'receipt', 'bill', 'payment'], (booking) => ({
  ...booking,
  reference: undefined,
  text: `Imported document ${booking.reference} (${booking.subject})`,
}));

export const prefixedReferences: Habit = each(['invoice', 'receipt', 'bill', 'payment'], (booking) => ({
  ...booking,
  reference: `DOC/${YEAR}/${booking.reference?.replace(/\D/g, '')}`,
  text: 'Imported',
}));

export const datedAtMonthEnd: Habit = (books) =>
  books.map((booking) => ({ ...booking, date: endOfMonth(booking.date) }));

const otherCode = (account: string): string => (COST_ACCOUNTS.includes(account) ? '96000' : `9${account}`);

/** To a chart with other codes, and one account for all purchases. */
export const SHORTER_CHART: Mapping = {
  accounts: Object.fromEntries([...Object.values(ACCOUNT), ...COST_ACCOUNTS].map((code) => [code, otherCode(code)])),
};

export const inShorterChart: Habit = (books) =>
  books.map((booking) => ({
    ...booking,
    postings: booking.postings.map((posting) => ({ ...posting, account: otherCode(posting.account) })),
  }));
