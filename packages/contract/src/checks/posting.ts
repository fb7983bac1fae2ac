import assert from 'node:assert/strict';
import type { JournalDraft, PostEntry, PostResult, WritableLedger } from '@crossledger/core';
import { AWKWARD_TEXT, detailed, HUGE, repeatedLines, transfer } from '../books.js';
import type { Bed, Check, WritingCheck } from '../check.js';
import { assertHolds, assertKeepsFields, FIELDS, twinOf } from '../comparing.js';

const RENT = transfer('2026-03-10', '1250.00');
const UNBALANCED: JournalDraft = { ...RENT, lines: RENT.lines.slice(1) };
const rent = [{ key: 'rent', draft: RENT }];
/** More than most systems take in one request. */
const BATCH_SIZE = 105;

/** The outcome, or for a refusal its first problem's code. */
function verdicts(
  results: readonly { readonly outcome: string; readonly problems?: readonly { code: string }[] }[],
): string[] {
  return results.map(({ outcome, problems }) => problems?.[0]?.code ?? outcome);
}

function keyed(drafts: readonly JournalDraft[]): PostEntry[] {
  return drafts.map((draft, i) => ({ key: `entry ${i}`, draft }));
}

function idOf([result]: readonly PostResult[]): string {
  assert.ok(result && 'id' in result, `Not booked: ${JSON.stringify(result)}`);
  return result.id;
}

async function assertRefuses(
  { ledger, books }: Bed<WritableLedger>,
  drafts: readonly JournalDraft[],
  codes: readonly string[],
): Promise<void> {
  assert.deepEqual(verdicts(await ledger.post(keyed(drafts))), codes);
  await assertHolds(ledger, books.journals);
}

const checks: readonly (Omit<WritingCheck, 'writes'> & Partial<WritingCheck>)[] = [
  {
    name: 'reads back what was posted, and warns of each field that it does not hold',
    async run({ ledger, books }) {
      const draft = detailed('2026-03-10', AWKWARD_TEXT);
      const results = await ledger.post([{ key: 'A & <key> 😀', draft }]);
      const read = await twinOf(ledger, draft);
      assert.deepEqual([verdicts(results), read.id, results[0]?.key], [['posted'], idOf(results), 'A & <key> 😀']);
      assertKeepsFields(ledger, read, draft);
      const warned = results[0]?.warnings.map(({ field }) => field?.replace('lines[].', 'line.'));
      const lost = [...FIELDS.keys()].filter((field) => !ledger.capabilities.holds.includes(field));
      assert.deepEqual(
        lost.filter((field) => !warned?.includes(field)),
        [],
        'A field was dropped without a warning',
      );
      await assertHolds(ledger, [...books.journals, draft]);
    },
  },
  {
    name: 'posts amounts past 2^53 cents exactly',
    async run({ ledger, books }) {
      const draft = transfer('2026-03-10', HUGE);
      await ledger.post(keyed([draft]));
      await assertHolds(ledger, [...books.journals, draft]);
    },
  },
  {
    name: 'books a repeated key once, and equal entries under two keys twice',
    async run({ ledger, books }) {
      const first = await ledger.post([...rent, ...rent, { key: 'twin', draft: RENT }]);
      const again = await ledger.post(rent);
      assert.deepEqual(verdicts([...first, ...again]), ['posted', 'already-posted', 'posted', 'already-posted']);
      assert.equal(idOf(again), idOf(first));
      await assertHolds(ledger, [...books.journals, RENT, RENT]);
    },
  },
  {
    name: 'posts every line, also several on one account',
    async run({ ledger, books }) {
      const draft = repeatedLines('2026-03-10');
      await ledger.post(keyed([draft]));
      await assertHolds(ledger, [...books.journals, draft]);
    },
  },
  {
    name: 'books a key once when two calls post it at the same time',
    async run({ ledger, books }) {
      await Promise.all([ledger.post(rent), ledger.post(rent)]);
      await assertHolds(ledger, [...books.journals, RENT]);
    },
  },
  {
    name: 'tells keys apart that differ only in case, or at their far end',
    async run({ ledger, books }) {
      const long = 'rent/'.repeat(20);
      const entries = ['rent', 'RENT', `${long}1`, `${long}2`].map((key) => ({ key, draft: RENT }));
      await ledger.post(entries);
      await assertHolds(ledger, [...books.journals, ...entries.map(({ draft }) => draft)]);
    },
  },
  {
    name: 'knows a key after a restart, also when the text was as long as it could be',
    hooks: ['reopen'],
    async run({ ledger, reopen }) {
      const entries = keyed([detailed('2026-03-10', 'long '.repeat(200).trim())]);
      const first = await ledger.post(entries);
      const again = (await (await reopen?.())?.post(entries)) ?? [];
      assert.deepEqual([verdicts(again), idOf(again)], [['already-posted'], idOf(first)]);
    },
  },
  {
    name: 'refuses a used key for other content, also in another year',
    async run({ ledger, books, reopen }) {
      await ledger.post(rent);
      const otherAmount = transfer('2026-03-10', '1250.01');
      const otherYear = transfer('2025-03-10', '1250.00');
      const otherAccount = transfer('2026-03-10', '1250.00', {}, '0110');
      for (const draft of [otherAmount, otherYear, otherAccount]) {
        const client = (await reopen?.()) ?? ledger;
        assert.deepEqual(verdicts(await client.post([{ key: 'rent', draft }])), ['key-conflict']);
      }
      await assertHolds(ledger, [...books.journals, RENT]);
    },
  },
  {
    name: 'books once when the answer is lost',
    hooks: ['loseNextAnswer'],
    async run({ ledger, books, loseNextAnswer }) {
      loseNextAnswer?.();
      assert.match(verdicts(await ledger.post(rent)).join(), /^(posted|unknown)$/);
      assert.deepEqual(verdicts(await ledger.post(rent)), ['already-posted']);
      await assertHolds(ledger, [...books.journals, RENT]);
    },
  },
  {
    name: 'refuses a closed period, also in a check',
    reads: 'periods',
    async run(bed) {
      const closed = [transfer('2024-01-15', '9.00')];
      assert.deepEqual(verdicts(await bed.ledger.check(keyed(closed))), ['period-closed']);
      await assertRefuses(bed, closed, ['period-closed']);
    },
  },
  {
    name: 'refuses an unknown account',
    reads: 'accounts',
    run: (bed) => assertRefuses(bed, [transfer('2026-03-10', '9.00', {}, '4999')], ['unknown-account']),
  },
  {
    name: 'refuses an unknown daybook',
    reads: 'daybooks',
    run: (bed) => assertRefuses(bed, [{ ...RENT, daybook: 'NOPE' }], ['unknown-daybook']),
  },
  {
    name: 'refuses an unknown dimension value, and does not create it',
    reads: 'dimensions',
    holds: 'line.dimensions',
    run(bed) {
      const lines = RENT.lines.map((line, i) =>
        i ? line : { ...line, dimensions: [{ type: 'cost-centre', code: '00101' }] },
      );
      return assertRefuses(bed, [{ ...RENT, lines }], ['unknown-dimension']);
    },
  },
  {
    name: 'refuses what does not balance, has a third decimal, or is a JavaScript number',
    run(bed) {
      const withNumbers = JSON.parse(JSON.stringify(RENT).replace(/"(-?1250)\.00"/g, '$1'));
      const drafts = [UNBALANCED, transfer('2026-03-10', '0.005'), withNumbers];
      return assertRefuses(bed, drafts, ['unbalanced', 'too-precise', 'invalid']);
    },
  },
  {
    name: 'books the good entries of a batch, with a result for each in order',
    async run({ ledger, books }) {
      const isBad = (i: number): boolean => i % 7 === 3;
      const knowsAccounts = ledger.capabilities.read.includes('accounts');
      const drafts = Array.from({ length: BATCH_SIZE }, (_, i) =>
        isBad(i) && !knowsAccounts ? UNBALANCED : transfer('2026-04-01', `${i + 1}.00`, {}, isBad(i) ? '4999' : '4100'),
      );
      const results = await ledger.post(keyed(drafts));
      assert.deepEqual(
        results.map(({ key, outcome }) => `${key} ${outcome}`),
        drafts.map((_, i) => `entry ${i} ${isBad(i) ? 'refused' : 'posted'}`),
      );
      await assertHolds(ledger, [...books.journals, ...drafts.filter((_, i) => !isBad(i))]);
    },
  },
  {
    name: 'writes nothing for a check, or when the signal has fired',
    async run({ ledger, books }) {
      assert.deepEqual(verdicts(await ledger.check(keyed([RENT, UNBALANCED]))), ['ready', 'unbalanced']);
      await assert.rejects(ledger.post(rent, { signal: AbortSignal.abort() }), { code: 'aborted' });
      await assertHolds(ledger, books.journals);
    },
  },
  {
    name: 'reverses a journal once',
    writes: 'reversals',
    async run({ ledger, books }) {
      const id = idOf(await ledger.post(rent));
      assert.deepEqual(verdicts([await ledger.reverse(id), await ledger.reverse(id)]), ['posted', 'already-posted']);
      const lines = [
        { account: '4100', amount: '-1250.00' },
        { account: '1100', amount: '1250.00' },
      ];
      await assertHolds(ledger, [...books.journals, RENT, { ...RENT, lines }]);
    },
  },
];

export const postingChecks: readonly Check[] = checks.map((check) => ({ writes: 'journals', ...check }));
