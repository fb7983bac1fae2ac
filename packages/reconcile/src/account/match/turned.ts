import { negateAmount } from '@crossledger/core';
import { minus } from '../../read/hashes.js';
import type { Item } from '../item.js';
import type { Items } from './board.js';
import { type Matched, type Matching, matchItems, withoutGaps } from './match.js';

/** Matches the right side with its signs turned, so that each line meets its own counterpart and not a payment. */
export async function matchTurned(items: Items, matching: Matching, signal: AbortSignal | undefined): Promise<Matched> {
  const originals = new Map(
    items.right.map((item) => [{ ...item, amount: negateAmount(item.amount), money: minus(0, item.money) }, item]),
  );
  const found = await matchItems({ left: items.left, right: [...originals.keys()] }, withoutGaps(matching), signal);
  const own = (item: Item): Item => originals.get(item) ?? item;
  return {
    links: found.links.map((link) => ({ ...link, right: link.right.map(own) })),
    alone: found.alone.map(own),
    copies: new Map([...found.copies].map(([copy, original]) => [own(copy), own(original)])),
    carried: new Map(
      [...found.carried].map(([account, one]) => [account, { ...one, outstanding: one.outstanding.map(own) }]),
    ),
  };
}
