import assert from 'node:assert/strict';
import type { Journal, Ledger } from '@crossledger/core';
import { transfer } from '../books.js';
import type { Check } from '../check.js';
import { assertFails, collect, essences, twinOf } from '../comparing.js';

/** Keeps a copy as a user of `changes` would, and gives a function that brings it up to date. */
async function follow(ledger: Ledger): Promise<() => Promise<string[]>> {
  const copy = new Map<string, Journal>();
  let last: string | undefined;
  const update = async (): Promise<string[]> => {
    const { changed, removed, full, cursor } = await ledger.changes(last);
    assert.ok(full || last !== undefined, 'Changes without a cursor must be full');
    if (full) copy.clear();
    for (const id of removed) copy.delete(id);
    for (const journal of await collect(changed)) copy.set(journal.id, journal);
    last = cursor;
    return essences([...copy.values()]);
  };
  await update();
  return update;
}

export const changeChecks: readonly Check[] = [
  {
    name: 'keeps a copy whole through changes, and refuses a foreign cursor',
    reads: 'changes',
    async run({ ledger, books }) {
      assert.deepEqual(await (await follow(ledger))(), essences(books.journals));
      await assertFails(() => ledger.changes('not a cursor'), 'invalid-input');
    },
  },
  {
    name: 'reports a back-dated journal as a change',
    reads: 'changes',
    writes: 'journals',
    async run({ ledger, books }) {
      const update = await follow(ledger);
      const draft = transfer('2024-02-01', '777.00');
      await ledger.post([{ key: 'late', draft }]);
      assert.deepEqual(await update(), essences([...books.journals, draft]));
    },
  },
  {
    name: 'reports a removed journal as a change',
    reads: 'changes',
    hooks: ['removeJournal'],
    async run({ ledger, books, removeJournal }) {
      const update = await follow(ledger);
      await removeJournal?.((await twinOf(ledger, transfer('2025-04-01', '302.00'))).id);
      assert.deepEqual(await update(), essences(books.journals.filter(({ status }) => status !== 'provisional')));
    },
  },
];
