import { type Journal, type Line, negateAmount, type PostEntry, sumAmounts } from '@crossledger/core';
import { endOfMonth } from '@crossledger/core/adapter';
import { CLEARING_ACCOUNT } from './other-chart.js';
import { WEB_ORDER } from './web-shop.js';

type Entry = PostEntry<Journal>;

interface Habit {
  readonly what: string;
  apply(entries: readonly Entry[]): Entry[];
}

const BANK = '1100';
const TRANSPORT = '4300';
const OFFICE_COSTS = '4500';
const QUARTER_ENDS = [3, 6, 9, 12];

function derived({ key, draft }: Entry, step: string, change: Partial<Journal>): Entry {
  return { key: `${key} ${step}`, draft: { ...draft, ...change } };
}

function moved(lines: readonly Line[], from: string, to: string): Line[] {
  return lines.map((line) => (line.account === from ? { ...line, account: to } : line));
}

function negated(lines: readonly Line[]): Line[] {
  return lines.map(({ tax, ...line }) => ({
    ...line,
    amount: negateAmount(line.amount),
    ...(tax && { tax: tax.amount ? { ...tax, amount: negateAmount(tax.amount) } : tax }),
  }));
}

function summariseWebShop(entries: readonly Entry[]): Entry[] {
  const isOrder = ({ draft }: Entry): boolean => draft.description === WEB_ORDER;
  const orders = entries.filter(isOrder).map(({ draft }) => draft);
  const summaries = [...new Set(orders.map(({ date }) => endOfMonth(date)))].map((date): Entry => {
    const booked = orders.filter((order) => endOfMonth(order.date) === date).flatMap(({ lines }) => lines);
    const lines = [...new Set(booked.map(({ account }) => account))].map((account) => ({
      account,
      amount: sumAmounts(booked.filter((line) => line.account === account).map(({ amount }) => amount)),
    }));
    const id = `WEB/${date}`;
    return {
      key: id,
      draft: { id, daybook: 'BNK', kind: 'bank', date, currency: 'EUR', description: 'Web shop, month total', lines },
    };
  });
  return [...entries.filter((entry) => !isOrder(entry)), ...summaries];
}

function payThroughClearing(entry: Entry): Entry[] {
  const { lines } = entry.draft;
  const paid = lines.filter(({ account }) => account === BANK);
  if (paid.length === 0 || !lines.some(({ party }) => party?.role === 'supplier')) return [entry];
  const cleared = [...paid, ...negated(moved(paid, BANK, CLEARING_ACCOUNT))];
  return [
    derived(entry, 'sent', { lines: moved(lines, BANK, CLEARING_ACCOUNT) }),
    derived(entry, 'cleared', { description: 'Bank statement', lines: cleared }),
  ];
}

function reverseAndRebook(entry: Entry): Entry[] {
  const { description, period, lines } = entry.draft;
  if (description !== 'Deliveries' || !QUARTER_ENDS.includes(period?.number ?? 0)) return [entry];
  const miscoded = moved(lines, TRANSPORT, OFFICE_COSTS);
  return [
    derived(entry, 'miscoded', { lines: miscoded }),
    derived(entry, 'reversed', { description: `Reversal: ${description}`, lines: negated(miscoded) }),
    entry,
  ];
}

/** How another bookkeeper enters the same business. None of it changes a balance. */
export const HABITS: readonly Habit[] = [
  { what: 'the web shop is one journal a month', apply: summariseWebShop },
  { what: 'suppliers are paid through a clearing account', apply: (entries) => entries.flatMap(payThroughClearing) },
  { what: 'miscoded bills are reversed and booked again', apply: (entries) => entries.flatMap(reverseAndRebook) },
];

export function withOtherHabits(entries: readonly Entry[]): readonly Entry[] {
  return HABITS.reduce((changed, { apply }) => apply(changed), entries);
}
