import type { CalendarDate, CallOptions, Ledger, OpenItem } from '@crossledger/core';
import { type Net, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import { ifReadable } from '../read/catalogue.js';
import type { Coverage, OpenItemRow, Settings, Sides } from '../report.js';
import { bothSides, gapOf, keysOfBoth, nameOf, SIDES } from '../sides.js';

export interface OpenItems {
  /** Absent unless both sides have some. */
  readonly rows?: readonly OpenItemRow[];
  readonly coverage: Coverage;
}

/** A ledger's open items, and the day on which they were open. */
export interface OpenOn {
  readonly items: readonly OpenItem[];
  readonly date: CalendarDate;
}

export async function readOpenItems(ledger: Ledger, copiedAt: string | undefined, call: CallOptions): Promise<OpenOn> {
  const items = await ifReadable(ledger, 'openItems', () => ledger.openItems(call));
  return { items, date: (copiedAt ?? new Date().toISOString()).slice(0, 10) };
}

function perParty(items: readonly OpenItem[], { catalogue, mapper }: Books): Net {
  const codes = new Map(catalogue.parties.map(({ role, name, code }) => [`${role} ${name}`, code]));
  return netOf(
    items.flatMap(({ role, party, partyName = '', openAmount }) => {
      const mapped = mapper.party({ role, code: party ?? codes.get(`${role} ${partyName}`) ?? partyName });
      return mapped ? { account: `${mapped.role} ${mapped.code}`, amount: openAmount } : [];
    }),
  );
}

/** A system tells only what is open now, which is also what was open at the range's end if nothing was booked since. */
function whyNotComparable(open: Sides<OpenOn>, books: Sides<Books>, { to }: Settings): string | undefined {
  if (open.left.date !== open.right.date) {
    return `The open items are of ${open.left.date} on the left, and of ${open.right.date} on the right.`;
  }
  if (to === undefined) return undefined;
  const hasLater = SIDES.some(
    (side) =>
      open[side].items.some(({ date }) => date !== undefined && date > to) ||
      books[side].entries.some((entry) => !entry.inRange && entry.date > to),
  );
  return hasLater ? `The open items are today's, and the books have gone on since ${to}.` : undefined;
}

/** Compares the open amount per party. */
export function compareOpenItems(open: Sides<OpenOn>, books: Sides<Books>, settings: Settings): OpenItems {
  const aspect = 'openItems';
  const count = open.left.items.length + open.right.items.length;
  const [keeper, second] = SIDES.filter((side) => open[side].items.length > 0);
  if (keeper === undefined) return { coverage: { aspect, compared: false, reason: 'Neither side has any.' } };
  const unchecked = (reason: string): Coverage => ({ aspect, compared: false, reason, unchecked: true, count });
  if (second === undefined) return { coverage: unchecked(`Only ${nameOf(books[keeper].summary, keeper)} has any.`) };

  const net = bothSides((side) => perParty(open[side].items, books[side]));
  const rows = keysOfBoth(net).map((key) => {
    const blank = key.indexOf(' ');
    return { role: key.slice(0, blank), party: key.slice(blank + 1), ...gapOf(net.left.get(key), net.right.get(key)) };
  });
  const reason = whyNotComparable(open, books, settings);
  return { rows, coverage: reason === undefined ? { aspect, compared: true } : unchecked(reason) };
}
