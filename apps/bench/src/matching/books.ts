import type { Journal, Line } from '@crossledger/core';
import { addDays, compact } from '@crossledger/core/adapter';
import { euros } from '../euros.js';
import type { Random } from '../random.js';

const LIST_PRICES = [995, 2500, 4900, 9900, 25_000];
const TEXTS = ['Order', 'Invoice', 'Subscription', 'Delivery'];

export const cents = ({ amount }: Line): number => Number(amount.replace('.', ''));

/** A sale or a purchase with tax, or a payment. 30% have no reference, and 30% are at a list price. */
export function inventJournal(random: Random, n: number): Journal {
  const net = random.chance(0.3) ? random.pick(LIST_PRICES) : random.between(500, 900_000);
  const tax = Math.round(net * 0.21);
  const kind = random.pick(['sales', 'sales', 'purchase', 'bank'] as const);
  const sign = kind === 'purchase' ? -1 : 1;
  const party = { role: kind === 'purchase' ? 'supplier' : 'customer', code: `P${random.between(1, 400)}` } as const;
  const lines: Line[] =
    kind === 'bank'
      ? [
          { account: '1100', amount: euros(net) },
          { account: '1300', amount: euros(-net), party },
        ]
      : [
          { account: kind === 'sales' ? '1300' : '1600', amount: euros(sign * (net + tax)), party },
          {
            account: kind === 'sales' ? `800${random.between(0, 2)}` : `4${random.between(10, 19)}0`,
            amount: euros(-sign * net),
            dimensions: [{ type: 'cost-centre', code: `C${random.between(1, 6)}` }],
          },
          { account: kind === 'sales' ? '1530' : '1510', amount: euros(-sign * tax) },
        ];
  const date = addDays('2025-01-01', random.between(0, 364));
  return compact({
    id: `L${n}`,
    date,
    period: { year: 2025, number: Number(date.slice(5, 7)) },
    reference: random.chance(0.3) ? undefined : `INV-${100_000 + n}`,
    description: random.pick(TEXTS),
    lines: random.chance(0.03)
      ? lines.map((line) => ({ ...line, foreign: { currency: 'USD', amount: euros(Math.round(cents(line) * 1.1)) } }))
      : lines,
  });
}
