import { readFileSync } from 'node:fs';
import { addAmounts } from '@crossledger/core';
import { isBlocking, JournalTally } from '@crossledger/core/adapter';
import { describe, expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { open } from '../../test/files.js';

const fixture = (name) => readFileSync(new URL(`../../../../test-fixtures/files/layouts/${name}`, import.meta.url));
const expected = JSON.parse(fixture('expected.json').toString());

// The books are invented, and none of these files came out of the system itself. The layouts of Procountor and
// Moneybird are guessed. The others follow public exports or parsers of them, with some details from memory.
describe('the layouts of ten systems', () => {
  it.each(Object.keys(expected))('%s is read with no options', async (name) => {
    const { balances, firstDate, lastDate, ...totals } = expected[name];
    const file = await open(fixture(name));
    const journals = await collect(file.journals());
    const tally = new JournalTally();
    const found = {};
    for (const journal of journals) {
      tally.add(journal);
      for (const { account, amount } of journal.lines) found[account] = addAmounts(found[account] ?? '0.00', amount);
    }
    const dates = journals.map(({ date }) => date).sort();

    expect(tally.totals).toMatchObject(totals);
    expect(found).toEqual(balances);
    expect([dates[0], dates.at(-1)]).toEqual([firstDate, lastDate]);
    expect((await file.findings()).filter(isBlocking)).toEqual([]);
  });
});
