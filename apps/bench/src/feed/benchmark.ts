import { join } from 'node:path';
import { type Benchmark, expectSame } from '../benchmark.js';
import { type Server, startServing, writeConfig } from '../command.js';
import { measure } from '../measure.js';

const CLIENTS = 20;

/** Follows the next links to the end. Rows are counted without being parsed, to leave the cores to the server. */
async function pageThrough(server: Server, times: number[]): Promise<number> {
  let rows = 0;
  for (let link: string | undefined = '/odata/books/lines'; link; ) {
    const startedAt = performance.now();
    const page: string = await server.call(link);
    times.push(performance.now() - startedAt);
    for (let at = page.indexOf('{"journal":'); at >= 0; at = page.indexOf('{"journal":', at + 300)) rows++;
    link = /"@odata.nextLink":"([^"]+)"/.exec(page.slice(-500))?.[1];
  }
  return rows;
}

export const feed: Benchmark = async (folder) => {
  await writeConfig(folder, { books: { type: 'file', path: 'books' } });
  await measure({
    module: new URL('../copy/jobs.js', import.meta.url),
    name: 'syncTwice',
    args: [join(folder, '.crossledger/copy'), '["file","books",""]'],
  });
  const server = await startServing(folder);
  const megabytes: number[] = [];
  const sampling = setInterval(() => megabytes.push(server.megabytes()), 2000);
  try {
    const lines = Number(await server.call('/odata/books/lines/$count'));
    const run = async (clients: number): Promise<{ rate: number; p95: number }> => {
      const times: number[] = [];
      const startedAt = performance.now();
      const counts = await Promise.all(Array.from({ length: clients }, () => pageThrough(server, times)));
      expectSame('Rows per client', counts, Array(clients).fill(lines));
      return {
        rate: (1000 * clients * lines) / (performance.now() - startedAt),
        p95: times.sort((a, b) => a - b)[Math.floor(0.95 * times.length)] ?? 0,
      };
    };
    const one = await run(1);
    megabytes.length = 0;
    const { rate, p95 } = await run(CLIENTS);
    const peak = (from: number, to: number): number =>
      Math.max(...megabytes.slice(from * megabytes.length, to * megabytes.length));
    return [
      { name: '20 clients, each paging through a million lines', value: rate, unit: 'rows/s' },
      { name: 'Rate against one client', value: rate / one.rate, unit: 'times', atLeast: 0.9 },
      { name: 'p95 of a page of 1,000 rows', value: p95, unit: 'ms' },
      { name: "The server's memory", value: peak(0, 1), unit: 'MB' },
      {
        name: 'Its last quarter against its second',
        value: peak(0.75, 1) / peak(0.25, 0.5),
        unit: 'times',
        atMost: 1.2,
      },
    ];
  } finally {
    clearInterval(sampling);
    await server.stop();
  }
};
