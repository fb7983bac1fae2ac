import type { CallOptions, Ledger } from '@crossledger/core';
import type { Books } from '../extract/books.js';
import { ifReadable } from '../extract/catalogue.js';
import { netOf } from '../net.js';
import type { OpenItemRow, Side, Sides } from '../report.js';
import { bothSides, gapOf, keysOfBoth, SIDES } from '../sides.js';

/** The open amount per party. Nothing unless both sides have open items. */
export async function compareOpenItems(
  ledgers: Sides<Ledger>,
  books: Sides<Books>,
  call: CallOptions,
): Promise<OpenItemRow[] | undefined> {
  if (!SIDES.every((side) => ledgers[side].capabilities.read.includes('openItems'))) return undefined;
  const read = async (side: Side): Promise<ReadonlyMap<string, string>> => {
    const codes = new Map(books[side].catalogue.parties.map(({ role, name, code }) => [`${role} ${name}`, code]));
    const items = await ifReadable(ledgers[side], 'openItems', () => ledgers[side].openItems(call));
    return netOf(
      items.flatMap(({ role, party, partyName = '', openAmount }) => {
        const mapped = books[side].mapper.party({
          role,
          code: party ?? codes.get(`${role} ${partyName}`) ?? partyName,
        });
        return mapped ? { account: `${mapped.role} ${mapped.code}`, amount: openAmount } : [];
      }),
    );
  };
  const open = { left: await read('left'), right: await read('right') };
  if (open.left.size === 0 || open.right.size === 0) return undefined;
  return keysOfBoth(open).map((key) => {
    const { left, right } = bothSides((side) => open[side].get(key));
    const blank = key.indexOf(' ');
    return { role: key.slice(0, blank), party: key.slice(blank + 1), ...gapOf(left, right) };
  });
}
