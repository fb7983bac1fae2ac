import assert from 'node:assert/strict';
import { formatPeriod } from '@crossledger/core';
import { transfer } from '../books.js';
import type { Bed, Check } from '../check.js';
import { assertHolds, assertNone, assertSameRows, collect, essences, sumByAccount, surplus } from '../comparing.js';
import { BUSY_DAY, busyBooks, extraRecords, longLists, QUIET_DAY } from '../large-books.js';
import { assertOpenItemsFollowBooks } from '../open-items.js';

type Lists = ReturnType<typeof extraRecords>;
type ListName = keyof Lists;
type ListRecord = Lists[ListName][number];

/** A company makes these lists itself, so every system can hold the contract's. */
const OWN_LISTS: readonly ListName[] = ['accounts', 'parties', 'dimensions'];
/** Some systems have these built in. They show none of the contract's records, and the others show all. */
const BUILT_IN_LISTS: readonly ListName[] = ['daybooks', 'taxCodes', 'periods'];

function keyOf(record: ListRecord): string {
  if ('year' in record) return formatPeriod(record);
  if ('role' in record) return `${record.role} ${record.code}`;
  return record.code;
}

async function assertWholeList({ ledger, books, loaded }: Bed, name: ListName, extra: Lists): Promise<void> {
  const keys = (await ledger[name]()).map(keyOf);
  const expected = (OWN_LISTS.includes(name) ? books : extra)[name].map(keyOf);
  const missing = surplus(expected, keys);
  const isBuiltIn = BUILT_IN_LISTS.includes(name) && missing.length === expected.length;
  if (loaded.list(name) && !isBuiltIn) assertNone(missing, `Missing ${name}`);
  assertNone(surplus(keys, [...new Set(keys)]), `Repeated ${name}`);
}

// Large books are slow to load, so each of these checks looks at all that its books can show.
export const pagingChecks: readonly Check[] = [
  {
    name: 'reads more than 1,000 journals, lines of one journal, balances, open items and changes',
    books: busyBooks,
    async run({ ledger, books }) {
      const { read } = ledger.capabilities;
      await assertHolds(ledger, books.journals);

      const late = await collect(ledger.journals({ from: QUIET_DAY }));
      const expectedLate = books.journals.filter(({ date }) => date === QUIET_DAY);
      assertSameRows(essences(late), essences(expectedLate), 'journals after pages without a match');

      if (read.includes('balances')) {
        const rows = (await ledger.balances()).map(({ account, amount }) => `${account} ${amount}`);
        const expected = sumByAccount(books.journals).map(({ account, amount }) => `${account} ${amount}`);
        assertSameRows(rows, expected, 'balances');
      }
      if (read.includes('openItems')) assertOpenItemsFollowBooks(await ledger.openItems(), books.journals);
      if (read.includes('changes')) {
        // A journal may come twice in the changes.
        const changed = await collect((await ledger.changes()).changed);
        const byId = new Map(changed.map((journal) => [journal.id, journal]));
        assertSameRows(essences([...byId.values()]), essences(books.journals), 'changes');
      }
    },
  },
  {
    name: 'reads long lists of master data whole, with each record once',
    books: longLists,
    watchesSetUp: true,
    async run(bed) {
      const extra = extraRecords();
      for (const name of [...OWN_LISTS, ...BUILT_IN_LISTS]) {
        if (bed.ledger.capabilities.read.includes(name)) await assertWholeList(bed, name, extra);
      }
    },
  },
  {
    name: 'finds a key behind more than 1,000 journals',
    writes: 'journals',
    books: busyBooks,
    async run({ ledger, reopen }) {
      const entries = [{ key: 'rent', draft: transfer(BUSY_DAY, '1250.00') }];
      await ledger.post(entries);
      const client = (await reopen?.()) ?? ledger;
      const [again] = await client.post(entries);
      assert.equal(again?.outcome, 'already-posted');
    },
  },
];
