import assert from 'node:assert/strict';
import {
  CrossledgerError,
  type Invoice,
  type JournalDraft,
  type Ledger,
  type PostEntry,
  type PostResult,
} from '@crossledger/core';
import { SETTLE_MS } from '@crossledger/core/adapter';
import type { MockService } from '@crossledger/mock';
import { Random } from '../random.js';
import { type Client, createWorld, type World } from './world.js';

export interface Tally {
  readonly entries: number;
  readonly faults: number;
  readonly restarts: number;
}

/** Ways to break the rules on purpose, which show that the simulation can fail. */
export interface Sabotage {
  readonly restartAtOnce?: boolean;
  readonly lateMs?: number;
}

const STORMY_ROUNDS = 6;

/** Each entry has an amount of its own, by which it is counted in the books. */
function entriesOf(random: Random): { journals: PostEntry[]; invoices: PostEntry<Invoice>[] } {
  const date = (): string => `2026-0${random.between(1, 3)}-1${random.between(0, 9)}`;
  const journals = Array.from({ length: random.chance(0.1) ? 30 : random.between(1, 5) }, (_, i) => {
    const lines = [
      { account: '4100', amount: `${i + 1}.00` },
      { account: '1100', amount: `-${i + 1}.00` },
    ];
    return { key: `journal ${i}`, draft: { date: date(), lines } };
  });
  const invoices = Array.from({ length: random.between(0, 2) }, (_, i) => {
    const [kind, party] = random.pick([
      ['sales', '1001'],
      ['purchase', '2001'],
    ] as const);
    const lines = [{ account: kind === 'sales' ? '8000' : '7000', amount: `${i + 101}.00` }];
    return {
      key: `invoice ${i}`,
      draft: { kind, party, number: `F-${i}`, date: date(), dueDate: '2026-04-30', lines },
    };
  });
  return { journals, invoices };
}

function amountOf({ lines }: Pick<JournalDraft, 'lines'>): string {
  return lines[0]?.amount.replace('-', '') ?? '';
}

async function amountsIn(ledger: Ledger): Promise<string[]> {
  const amounts: string[] = [];
  for await (const journal of ledger.journals()) {
    assert.equal(journal.lines.length, 2, `Journal ${journal.id} was read with lines missing`);
    amounts.push(amountOf(journal));
  }
  return amounts.sort();
}

/** Under faults a call may fail, but only with one of our own errors. */
function unlessItFails<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error: unknown) => {
    if (error instanceof CrossledgerError) return undefined;
    throw error;
  });
}

async function checkRead({ mock, clock }: World, { ledger }: Client): Promise<void> {
  await clock.sleep(SETTLE_MS);
  const books = (await mock.posted()).map(amountOf).sort();
  const read = await unlessItFails(amountsIn(ledger));
  if (read) assert.deepEqual(read, books, 'A read passed partial books off as whole');
}

/** Posts a few entries through random faults and restarts, and throws unless each is booked exactly once. */
export async function runSchedule(
  seed: number,
  vendor: MockService['vendor'],
  sabotage: Sabotage = {},
): Promise<Tally> {
  const random = new Random(seed);
  const world = createWorld(vendor, random);
  const { mock, clock } = world;
  const { journals, invoices } = entriesOf(random);
  const amounts = new Map([...journals, ...invoices].map(({ key, draft }) => [key, amountOf(draft)]));
  const delayMs = sabotage.lateMs ?? random.between(0, SETTLE_MS - 21_000);
  mock.scheduleFaults({ seed, rate: random.pick([0.05, 0.15, 0.3]), delayMs });
  for (let n = random.between(0, 2); n > 0; n--)
    mock.inject(random.pick(['answer-lost', 'committed-late', 'cut-off-body']), { on: 'write', delayMs });

  const lifetime = (): number => (random.chance(0.5) ? random.between(5, 40) : Number.POSITIVE_INFINITY);
  let client = world.start(lifetime());
  let restarts = 0;
  const confirmed = new Set<string>();
  for (let round = 0; round <= STORMY_ROUNDS && (round < 2 || confirmed.size < amounts.size); round++) {
    const calm = round === STORMY_ROUNDS;
    if (calm) mock.scheduleFaults();
    if (calm || client.dead || random.chance(0.2)) {
      // A new process knows nothing of writes that are still on their way, so it must let them arrive.
      if (!sabotage.restartAtOnce) await clock.sleep(SETTLE_MS);
      client = world.start(calm ? Number.POSITIVE_INFINITY : lifetime());
      restarts++;
    }
    const results: PostResult[] = [
      ...((await unlessItFails(client.ledger.post(journals))) ?? []),
      ...((await unlessItFails(client.ledger.postInvoices(invoices))) ?? []),
    ];
    const books = await amountsIn(mock.ledger);
    for (const { key, outcome } of results) {
      if (outcome !== 'posted' && outcome !== 'already-posted') continue;
      assert.ok(books.includes(amounts.get(key) ?? ''), `"${key}" is ${outcome}, and not in the books`);
      confirmed.add(key);
    }
    if (random.chance(0.4)) await checkRead(world, client);
  }

  assert.equal(confirmed.size, amounts.size, 'An entry was never confirmed');
  assert.deepEqual(
    (await mock.posted()).map(amountOf).sort(),
    [...amounts.values()].sort(),
    'An entry is not booked exactly once',
  );
  return { entries: amounts.size, faults: mock.requests.filter(({ fault }) => fault).length, restarts };
}
