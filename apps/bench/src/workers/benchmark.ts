import { setTimeout as sleep } from 'node:timers/promises';
import { createMockNetvisor, createMockTwinfield, type MockService, startMockServer } from '@crossledger/mock';
import { openState } from '@crossledger/state';
import { type Benchmark, expectSame } from '../benchmark.js';
import { startCommand, stopCommand, writeConfig } from '../command.js';
import { startPostgres } from '../postgres.js';

const [COMPANIES, ENTRIES, LATENCY_MS] = [100, 10, 100];
/** Twinfield's limit per minute for a certified client in one organisation. */
const CREDITS = 500;

interface Company {
  readonly name: string;
  readonly books: string;
  readonly mock: MockService;
  readonly settings: object;
  close(): Promise<void>;
}

async function startCompany(n: number): Promise<Company> {
  const mock = n % 2 === 0 ? createMockTwinfield({ limits: { credits: CREDITS } }) : createMockNetvisor();
  const slow = {
    ...mock,
    fetch: (...request: Parameters<MockService['fetch']>) => sleep(LATENCY_MS).then(() => mock.fetch(...request)),
  };
  const { url, close } = await startMockServer([slow]);
  const { credentials } = mock;
  const [place, books] =
    'company' in credentials
      ? [{ loginUrl: url, organisation: `o${n}` }, [credentials.company, url, `o${n}`]]
      : [{ baseUrl: url }, [credentials.organisationId, url]];
  return {
    name: `c${n}`,
    mock,
    close,
    books: JSON.stringify([mock.vendor, ...books]),
    settings: { type: mock.vendor, ...credentials, ...place },
  };
}

/** Entries booked per second, from the first request to the last booking, and the requests that hit a rate limit. */
async function throughput(folder: string, url: string, count: number): Promise<[rate: number, limited: number]> {
  const companies = await Promise.all(Array.from({ length: COMPANIES }, (_, n) => startCompany(n)));
  await writeConfig(folder, Object.fromEntries(companies.map(({ name, settings }) => [name, settings])));
  const { outbox, close } = await openState({ url });
  const lines = [
    { account: '4100', amount: '5.00' },
    { account: '1100', amount: '-5.00' },
  ];
  const entries = Array.from({ length: ENTRIES }, (_, i) => ({
    key: `k${i}`,
    draft: { date: `${new Date().getFullYear() - 1}-03-10`, lines },
  }));
  for (const company of companies) await outbox.add(company, entries);

  const env = { CROSSLEDGER_DATABASE_URL: url, CROSSLEDGER_KEY: 'a key for this benchmark' };
  const running = Array.from({ length: count }, () => startCommand(folder, env, 'worker'));
  const waitFor = async (isDone: () => Promise<boolean>): Promise<number> => {
    while (!(await isDone())) {
      if (running.some(({ exitCode }) => exitCode !== null)) throw new Error('A worker has stopped.');
      await sleep(50);
    }
    return performance.now();
  };
  try {
    const startedAt = await waitFor(async () => companies.some(({ mock }) => mock.requests.length > 0));
    const endedAt = await waitFor(
      async () => (await outbox.list({ statuses: ['pending', 'sending', 'unknown'], limit: 1 })).length === 0,
    );
    for (const { mock } of companies) expectSame('Entries booked in a company', (await mock.posted()).length, ENTRIES);
    return [
      (1000 * COMPANIES * ENTRIES) / (endedAt - startedAt),
      companies.flatMap(({ mock }) => mock.requests).filter(({ status }) => status === 429).length,
    ];
  } finally {
    await Promise.all(running.map(stopCommand));
    await Promise.all([close(), ...companies.map((company) => company.close())]);
  }
}

export const workers: Benchmark = async (folder) => {
  const postgres = await startPostgres();
  try {
    const [one, limitedByOne] = await throughput(folder, await postgres.newDatabase(), 1);
    const [three, limitedByThree] = await throughput(folder, await postgres.newDatabase(), 3);
    return [
      { name: 'One worker, 100 companies, 100 ms of latency', value: one, unit: 'entries/s' },
      { name: 'Three workers', value: three, unit: 'entries/s' },
      { name: 'Three against one', value: three / one, unit: 'times', atLeast: 2 },
      { name: 'Requests over a rate limit', value: limitedByOne + limitedByThree, unit: '', atMost: 0 },
    ];
  } finally {
    await postgres.stop();
  }
};
