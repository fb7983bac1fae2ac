import assert from 'node:assert/strict';
import {
  addAmounts,
  type Balance,
  type Journal,
  type JournalDraft,
  type JournalField,
  type Ledger,
  type Line,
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

const SHOWN_DIFFERENCES = 5;
const SHOWN_LENGTH = 200;

/** The rows that `others` has no counterpart for. A row that is there twice needs two. */
export function surplus(rows: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const row of others) counts.set(row, (counts.get(row) ?? 0) + 1);
  return rows.filter((row) => {
    const left = counts.get(row) ?? 0;
    counts.set(row, left - 1);
    return left <= 0;
  });
}

/** Names only the first few rows, since a full diff of large books is slow to make and hard to read. */
export function assertNone(rows: readonly string[], problem: string): void {
  const shown = rows.slice(0, SHOWN_DIFFERENCES).map((row) => row.slice(0, SHOWN_LENGTH));
  if (rows.length > 0) assert.fail(`${problem} (${rows.length}):\n${shown.join('\n')}`);
}

/** In any order. */
export function assertSameRows(actual: readonly string[], expected: readonly string[], what: string): void {
  const missing = surplus(expected, actual).map((row) => `missing: ${row}`);
  const extra = surplus(actual, expected).map((row) => `extra: ${row}`);
  assertNone([...missing, ...extra], `Wrong ${what}`);
}

export async function assertHolds(ledger: Ledger, expected: readonly JournalDraft[]): Promise<void> {
  assertSameRows(essences(await collect(ledger.journals())), essences(expected), 'journals');
}

export async function twinOf(ledger: Ledger, draft: JournalDraft): Promise<Journal> {
  const twin = (await collect(ledger.journals())).find((journal) => essence(journal) === essence(draft));
  assert.ok(twin, `The ledger has no journal ${essence(draft)}`);
  return twin;
}

export function sumByAccount(journals: readonly JournalDraft[]): Balance[] {
  const totals = new Map<string, string>();
  for (const { account, amount } of journals.flatMap(({ lines }) => lines)) {
    totals.set(account, addAmounts(totals.get(account) ?? '0', amount));
  }
  return [...totals]
    .map(([account, amount]) => ({ account, amount }))
    .sort((a, b) => (a.account < b.account ? -1 : 1))
    .filter(({ amount }) => amount !== '0.00');
}

function onLines(pick: (line: Line) => unknown): (journal: JournalDraft) => unknown {
  return ({ lines }) => Object.fromEntries(lines.map((line) => [line.account, pick(line)]));
}

/** The fields that a `detailed` journal has. */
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
