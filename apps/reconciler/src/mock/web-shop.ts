import { addAmounts, type Journal, negateAmount, percentOfAmount } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';

export const WEB_ORDER = 'Web shop order';

const ORDERS = 120;
const DAYS_BETWEEN_ORDERS = 3;
const NET_PRICES = ['22.00', '41.50', '22.00', '68.00', '33.00', '41.50', '119.00'];
const TAX = { code: 'VL', rate: '9' };

/** A year of the sample company's web shop: orders at a few list prices, paid at once. */
export function webShopOrders(year: number): Journal[] {
  return Array.from({ length: ORDERS }, (_, n): Journal => {
    const net = negateAmount(NET_PRICES[n % NET_PRICES.length] ?? '0');
    const tax = percentOfAmount(net, TAX.rate);
    const date = addDays(`${year}-01-02`, n * DAYS_BETWEEN_ORDERS);
    const reference = `W${1001 + n}`;
    return {
      id: `WEB/${reference}`,
      daybook: 'BNK',
      kind: 'bank',
      date,
      period: { year, number: Number(date.slice(5, 7)) },
      currency: 'EUR',
      reference,
      description: WEB_ORDER,
      lines: [
        { account: '1100', amount: negateAmount(addAmounts(net, tax)) },
        { account: '8010', amount: net, tax: { ...TAX, amount: tax } },
        { account: '1530', amount: tax, tax: TAX },
      ],
    };
  });
}
