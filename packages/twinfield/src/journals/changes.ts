import { createHash } from 'node:crypto';
import { type Changes, formatPeriod, parsePeriod } from '@crossledger/core';
import { BalanceSums, DAY_MS, dateOf } from '@crossledger/core/adapter';
import { child, children, textOf } from '@crossledger/wire';
import type { Books } from '../books.js';
import { browse } from '../browse/browse.js';
import { type BrowseCriterion, between, equal, isBooked } from '../browse/query.js';
import type { TwinfieldClient } from '../client/client.js';
import { queryOperation } from '../client/envelope.js';
import { readAmount, readInteger, required, unexpected, wireTimestamp } from '../client/values.js';
import { type Cursor, readCursor, writeCursor } from './cursor.js';
import { journalId } from './ids.js';
import { browseJournals } from './read-journals.js';

// A transaction is stamped before browse shows it.
const OVERLAP_MS = 300_000;

/** What was changed from a moment on. The end is far enough ahead for any clock. */
export function modifiedSince({ connection }: TwinfieldClient, time: number): BrowseCriterion {
  const end = connection.clock.now() + Math.max(0, connection.skewMs) + 2 * DAY_MS;
  return between('head.modified', wireTimestamp(time), wireTimestamp(end));
}

/** The service filters on the day of deletion, in a zone that it does not name, so a day is added at each end. */
async function readDeleted(client: TwinfieldClient, since: number, signal?: AbortSignal): Promise<string[]> {
  const { clock, skewMs } = client.connection;
  const operation = queryOperation('DeletedTransactionsService', 'GetDeletedTransactions', {
    CompanyCode: client.company,
    DateFrom: `${dateOf(since - DAY_MS)}T00:00:00`,
    DateTo: `${dateOf(Math.max(since, clock.now() + Math.max(0, skewMs)) + DAY_MS)}T00:00:00`,
  });
  const answer = await client.query('GetDeletedTransactions', operation, signal);
  if (answer.name !== 'Result') throw unexpected('lists no deleted transactions');
  return children(child(answer, 'DeletedTransactions'), 'DeletedTransaction').map((one) =>
    journalId(required(textOf(one, 'Daybook'), 'a daybook'), required(textOf(one, 'TransactionNumber'), 'a number')),
  );
}

/** Digests of each period's sums, provisional and final apart. */
async function readDigests({ client, settings }: Books, signal?: AbortSignal): Promise<Map<string, [string, string]>> {
  const columns = [
    'head.year',
    'head.period',
    'head.status',
    'line.dim1',
    'line.debitcredit',
    'line.basevaluesigned',
  ] as const;
  const rows = [];
  // Each regime comes with the generic entries. Counting those thrice does a digest no harm.
  for (const regime of settings.regime ? [settings.regime] : ['Fiscal', 'Commercial', 'Economic']) {
    const criteria = [equal('head.balanceregimeprompt', regime)];
    rows.push(await browse(client, { code: '040_1', columns, criteria }, signal));
  }
  const sums = new Map<string, [BalanceSums, BalanceSums]>();
  for (const { cells } of rows.flat()) {
    if (!isBooked(cells['head.status'])) continue;
    if (cells['head.year'] === undefined || cells['head.period'] === undefined) continue;
    const period = formatPeriod({
      year: readInteger(cells['head.year'], 'a year'),
      number: readInteger(cells['head.period'], 'a period'),
    });
    const pair = sums.get(period) ?? [new BalanceSums(), new BalanceSums()];
    sums.set(period, pair);
    pair[cells['head.status'] === 'final' ? 1 : 0].add({
      account: `${cells['line.dim1']} ${cells['line.debitcredit']}`,
      amount: readAmount(cells['line.basevaluesigned'], 'a balance'),
    });
  }
  const digest = (of: BalanceSums): string => {
    const rows = of.balances();
    return rows.length === 0 ? '' : createHash('sha256').update(JSON.stringify(rows)).digest('base64url').slice(0, 11);
  };
  return new Map([...sums].map(([period, [provisional, final]]) => [period, [digest(provisional), digest(final)]]));
}

/** Making a transaction final may leave its timestamp alone. It does change its period's final sums. */
function periodsMadeFinal(before: Cursor, now: ReadonlyMap<string, readonly [string, string]>): string[] {
  return Object.entries(before.provisional)
    .filter(([period, [, final]]) => final !== (now.get(period)?.[1] ?? ''))
    .map(([period]) => period);
}

export async function readChanges(
  books: Books,
  cursorText: string | undefined,
  signal?: AbortSignal,
): Promise<Changes> {
  const { client } = books;
  const before = cursorText === undefined ? undefined : readCursor(cursorText, client.company);
  const startedAt = client.connection.clock.now();
  const digests = await readDigests(books, signal);
  const cursor = writeCursor({
    version: 1,
    company: client.company,
    // The earlier of the two clocks counts, so that one that runs ahead skips nothing.
    time: Math.floor(startedAt + Math.min(0, client.connection.skewMs)),
    provisional: Object.fromEntries([...digests].filter(([, [provisional]]) => provisional !== '')),
  });
  if (before === undefined) {
    const changed = browseJournals(books, [{ ranges: [undefined], criteria: [] }], signal);
    return { changed, removed: [], full: true, cursor };
  }

  const since = before.time - OVERLAP_MS;
  const madeFinal = periodsMadeFinal(before, digests).flatMap((text) => parsePeriod(text) ?? []);
  const searches = [
    { ranges: [undefined], criteria: [modifiedSince(client, since)] },
    { ranges: madeFinal.map((period) => ({ from: period, to: period })), criteria: [equal('head.status', 'final')] },
  ];
  const removed = await readDeleted(client, since, signal);
  return { changed: browseJournals(books, searches, signal), removed, full: false, cursor };
}
