import { type Amount, addAmounts, type Balance, type Journal, negateAmount } from '@crossledger/core';

export type Net = ReadonlyMap<string, Amount>;

/** The net per account, without those of zero: how a sum is spread over lines does not count. */
export function netOf(lines: readonly Balance[]): Net {
  const net = new Map<string, Amount>();
  for (const { account, amount } of lines) {
    const before = net.get(account);
    const sum = before === undefined ? amount : addAmounts(before, amount);
    if (sum === '0.00') net.delete(account);
    else net.set(account, sum);
  }
  return net;
}

export const linesOf = (journals: readonly Journal[]): Journal['lines'] =>
  journals.length === 1 ? (journals[0]?.lines ?? []) : journals.flatMap(({ lines }) => lines);

/** Equal for equal nets. */
export function netKey(net: Net): string {
  const parts: string[] = [];
  for (const [account, amount] of net) parts.push(`${account}\t${amount}`);
  return parts.sort().join('\n');
}

export const unsigned = (amount: Amount): Amount => (amount.startsWith('-') ? amount.slice(1) : amount);

export const balancesOf = (net: Net): Balance[] => [...net].map(([account, amount]) => ({ account, amount }));

export const negated = (balances: readonly Balance[]): Balance[] =>
  balances.map(({ account, amount }) => ({ account, amount: negateAmount(amount) }));

/** The debits, or the credits if those are more. It only weighs a choice, so near is enough. */
export function roughSize(net: Net): number {
  let [debit, credit] = [0, 0];
  for (const amount of net.values()) {
    if (amount.startsWith('-')) credit -= Number(amount);
    else debit += Number(amount);
  }
  return Math.max(debit, credit);
}
