import assert from 'node:assert/strict';
import {
  type Balance,
  type Journal,
  type JournalDraft,
  type JournalField,
  type Ledger,
  type Line,
  sumAmounts,
} from '@crossledger/core';

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** What every ledger keeps of a journal. Ids, numbers and the order of lines are the ledger's own. */
export function essence({ date, lines }: JournalDraft): string {
  return `${date}: ${lines
    .map(({ account, amount }) => `${account} ${amount}`)
    .sort()
    .join(', ')}`;
}

export function essences(journals: readonly JournalDraft[]): string[] {
  return journals.map(essence).sort();
}

export async function assertHolds(ledger: Ledger, expected: readonly JournalDraft[]): Promise<void> {
  assert.deepEqual(essences(await collect(ledger.journals())), essences(expected));
}

export async function twinOf(ledger: Ledger, draft: JournalDraft): Promise<Journal> {
  const twin = (await collect(ledger.journals())).find((journal) => essence(journal) === essence(draft));
  assert.ok(twin, `The ledger has no journal ${essence(draft)}`);
  return twin;
}

export function sumByAccount(journals: readonly JournalDraft[]): Balance[] {
  const lines = journals.flatMap((journal) => journal.lines);
  return [...new Set(lines.map(({ account }) => account))]
    .sort()
    .map((account) => ({
      account,
      amount: sumAmounts(lines.flatMap((line) => (line.account === account ? line.amount : []))),
    }))
    .filter(({ amount }) => amount !== '0.00');
}

function onLines(pick: (line: Line) => unknown): (journal: JournalDraft) => unknown {
  return ({ lines }) => Object.fromEntries(lines.map((line) => [line.account, pick(line)]));
}

/** The fields that the contract's journals have. */
export const FIELDS: ReadonlyMap<JournalField, (journal: JournalDraft) => unknown> = new Map([
  ['daybook', ({ daybook }) => daybook],
  ['reference', ({ reference }) => reference],
  ['description', ({ description }) => description],
  ['line.description', ({ lines }) => lines.find(({ account }) => account === '4100')?.description],
  ['line.party', onLines(({ party }) => party)],
  ['line.dimensions', onLines(({ dimensions }) => dimensions)],
]);

export function assertKeepsFields(ledger: Ledger, read: Journal, given: JournalDraft): void {
  for (const [field, pick] of FIELDS) {
    if (ledger.capabilities.holds.includes(field)) assert.deepEqual({ [field]: pick(read) }, { [field]: pick(given) });
  }
}

export async function assertFails(call: () => Promise<unknown>, code: string): Promise<void> {
  await assert.rejects(async () => call(), { name: 'CrossledgerError', code });
}
