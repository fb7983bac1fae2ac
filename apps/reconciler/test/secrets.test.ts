import { inspect } from 'node:util';
import { createMockLedger, createMockNetvisor, createMockTwinfield } from '@crossledger/mock';
import { createNetvisor } from '@crossledger/netvisor';
import { createTwinfield } from '@crossledger/twinfield';
import { describe, expect, it } from 'vitest';
import { collect, instantClock } from '#fixtures/support';
import { commandLine, journal } from './command-line.js';
import { serveErps } from './erps.js';

const ADAPTERS = {
  twinfield: [createMockTwinfield, createTwinfield, ['clientSecret', 'refreshToken']],
  netvisor: [createMockNetvisor, createNetvisor, ['customerId', 'customerKey', 'partnerKey']],
};

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
/** Servers and proxies that quote the request back, in each place from which we take a text. */
const ECHOES = [
  (text) => Promise.reject(new Error(text)),
  (text) => new Response(text, { status: 500 }),
  (text) => new Response(`<a ${text}`),
  (text) => Response.json({ error: text, error_description: text }, { status: 400 }),
  (text) =>
    new Response(
      `<Root><ResponseStatus><Status>FAILED</Status><Status>INVALID_DATA :: ${escaped(text)}</Status></ResponseStatus></Root>`,
    ),
  (text) =>
    new Response(`<Envelope><Body><Fault><faultstring>${escaped(text)}</faultstring></Fault></Body></Envelope>`, {
      status: 500,
    }),
];

describe.each(Object.entries(ADAPTERS))('no secret of %s', (name, [createMock, createAdapter, secretNames]) => {
  /** Everything that a run of reads and writes shows to its caller. */
  async function exposed({ options, prepare, intercept }) {
    const clock = instantClock();
    const mock = createMock({ ledger: createMockLedger({ clock }) });
    prepare?.(mock);
    const shown = [];
    let calls = 0;
    const fetch = (url, init) =>
      intercept?.(calls++, `${init.body} ${JSON.stringify(init.headers)} ${url}`) ?? mock.fetch(url, init);
    const credentials = { ...mock.credentials, ...options };
    const ledger = createAdapter({ ...credentials, fetch, clock, attempts: 1, onEvent: (event) => shown.push(event) });
    for (const call of [
      () => ledger.accounts(),
      () => ledger.post([{ key: 'a', draft: journal('A') }]),
      () => collect(ledger.journals()),
    ]) {
      shown.push(await call().catch((error) => error));
    }
    const tokens = mock.requests.flatMap(({ body }) => /AccessToken[^>]*>([^<]+)</.exec(body)?.[1] ?? []);
    const basic = btoa(`${credentials.clientId}:${credentials.clientSecret}`);
    const text = inspect([shown, ledger], {
      depth: null,
      showHidden: true,
      maxStringLength: null,
      maxArrayLength: null,
    });
    return [...secretNames.map((key) => credentials[key]), ...tokens, basic].filter((secret) => text.includes(secret));
  }

  it('shows under random faults', async () => {
    for (let seed = 1; seed <= 20; seed++)
      expect(await exposed({ prepare: (mock) => mock.scheduleFaults({ seed, rate: 0.3 }) })).toEqual([]);
  });

  it.each(secretNames)('shows when %s is wrong', async (key) => {
    expect(await exposed({ options: { [key]: 'a wrong & secret value' } })).toEqual([]);
  });

  it('shows when a server quotes the request', async () => {
    for (const echo of ECHOES) {
      for (let at = 0; at < 14; at++)
        expect(await exposed({ intercept: (call, text) => (call === at ? echo(text) : undefined) })).toEqual([]);
    }
  });

  it("shows in a command's output or report", async () => {
    const cli = commandLine({ CROSSLEDGER_DEBUG: '1' });
    const { connections, configure } = await serveErps(cli, { journals: [] });
    const secrets = secretNames.map((key) => connections[name][key]);
    const outputs = [await cli.run('doctor', name, '--json'), await cli.run('reconcile', name, name, '--json')];
    connections[name][secretNames.at(-1)] = 'wrong-secret';
    configure();
    outputs.push(await cli.run('doctor', name, '--json', '--data-dir', 'other'));
    expect(outputs.map(({ code }) => code)).toEqual([0, 0, 2]);
    expect([...secrets, 'wrong-secret'].filter((secret) => JSON.stringify(outputs).includes(secret))).toEqual([]);
  });
});
