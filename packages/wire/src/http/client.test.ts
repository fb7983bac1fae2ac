import { once } from 'node:events';
import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { expect, it, onTestFinished } from 'vitest';
import { createHttp, parseServerUrl, Redactor } from '../index.js';

async function serve(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

function get(url, { signal, ...options } = {}) {
  const send = createHttp({ vendor: 'ERP', redactor: new Redactor(['s3cret-token']), timeoutMs: 20_000, ...options });
  return send({ operation: 'read', method: 'GET', url, signal });
}

it('is intercepted by msw', async () => {
  const { url } = await serve((_, response) => response.end('from the socket'));
  const msw = setupServer(http.get(`${url}/x`, () => HttpResponse.text('from msw')));
  msw.listen();
  onTestFinished(() => msw.close());
  expect(await (await get(`${url}/x`)).text()).toBe('from msw');
});

it('decodes a character that is split over chunks, and keeps the query out of events', async () => {
  const euro = Buffer.from('€');
  const { url } = await serve((_, response) =>
    response.write(euro.subarray(0, 1), () => response.end(euro.subarray(1))),
  );
  const events = [];
  expect(await (await get(`${url}/x?token=s3cret-token`, { onEvent: (event) => events.push(event) })).text()).toBe('€');
  expect(events).toMatchObject([{ type: 'request', url: `${url}/x`, status: 200 }]);
});

it('says that a refused connection processed nothing', async () => {
  const { server, url } = await serve(() => {});
  await once(server.close(), 'close');
  await expect(get(url)).rejects.toMatchObject({
    code: 'unavailable',
    notProcessed: true,
    message: `Cannot reach ERP at ${url}: the connection was refused.`,
  });
});

it('makes no such promise about a connection that broke', async () => {
  const { url } = await serve((request) => request.socket.destroy());
  const error = await get(url).catch((thrown) => thrown);
  expect([error.code, error.notProcessed]).toEqual(['unavailable', undefined]);
});

it('fails on a body that is cut off', async () => {
  const { url } = await serve((request, response) => response.write('half', () => request.socket.destroy()));
  await expect(get(url).then((response) => response.text())).rejects.toMatchObject({ code: 'unavailable' });
});

it.each([
  ['before the answer', () => {}],
  ['within the answer', (_, response) => response.write('start')],
])('times out on silence %s', async (_, handler) => {
  const { url } = await serve(handler);
  await expect(get(url, { timeoutMs: 150 }).then((response) => response.text())).rejects.toMatchObject({
    code: 'timeout',
  });
});

it('stops when the signal fires', async () => {
  const cancel = new AbortController();
  const { url } = await serve(() => cancel.abort());
  await expect(get(url, { signal: cancel.signal })).rejects.toMatchObject({ code: 'aborted', retryable: false });
});

it('does not follow a redirect', async () => {
  const { url } = await serve((_, response) => response.writeHead(307, { location: '/elsewhere' }).end());
  expect((await get(url)).status).toBe(307);
});

it('keeps secrets out of the error and its cause', async () => {
  const fetch = (url) => Promise.reject(new Error(`could not get ${url}`));
  const error = await get('http://127.0.0.1/x?token=s3cret-token', { fetch }).catch((thrown) => thrown);
  expect(inspect(error)).toContain('token=[redacted]');
  expect(inspect(error)).not.toContain('s3cret');
});

it('redacts a secret in the spellings that servers echo, and leaves ordinary words', () => {
  const redactor = new Redactor(['a&b c/d+e', 'key']);
  expect(redactor.redact('a&b c/d+e a%26b+c%2Fd%2Be a&amp;b c/d+e &key& monkey')).toBe(
    '[redacted] [redacted] [redacted] &[redacted]& monkey',
  );
});

it.each(['http://erp.example', 'https://user:pw@erp.example', 'ftp://127.0.0.1', 'nonsense'])(
  'refuses the address %s',
  (address) => {
    expect(() => parseServerUrl(address, 'baseUrl')).toThrow('baseUrl is not a usable address.');
  },
);
