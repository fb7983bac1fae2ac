import type { Line } from '@crossledger/core';
import { grouped } from '../grouped.js';
import { negated, netKey, netOf } from '../net.js';
import type { Report } from '../report.js';

/** A draft's effect on the accounts, their parties and their dimensions. */
const effectOf = (lines: readonly Line[]): { account: string; amount: string }[] =>
  lines.map(({ account, amount, party, dimensions = [] }) => ({
    account: [account, party?.code, ...dimensions.map(({ type, code }) => `${type}:${code}`).sort()].join('\t'),
    amount,
  }));

/** The drafts that would only undo each other, and so change no balance. */
export function cancelling<T extends { readonly lines: readonly Line[] }>(
  drafts: readonly T[],
  { balances }: Report,
): Set<T> {
  const agreeing = new Set(balances.flatMap(({ account, difference }) => (difference === '0.00' ? account : [])));
  const idle = drafts.filter(({ lines }) => lines.every(({ account }) => agreeing.has(account)));
  const found = new Set(netOf(idle.flatMap(({ lines }) => effectOf(lines))).size === 0 ? idle : []);
  const rest = drafts.filter((draft) => !found.has(draft));
  const byEffect = grouped(rest, ({ lines }) => netKey(netOf(effectOf(lines))));
  for (const draft of rest) {
    if (found.has(draft)) continue;
    const opposite = byEffect.get(netKey(netOf(negated(effectOf(draft.lines)))))?.findLast((one) => !found.has(one));
    if (opposite) found.add(draft).add(opposite);
  }
  return found;
}
