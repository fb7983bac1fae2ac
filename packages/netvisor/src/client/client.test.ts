import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { accountList, credentials, failed, inTurn, ok, stubbed } from '../../test/stub.js';
import { createNetvisor } from '../index.js';

const errorOf = (accountlist) =>
  stubbed({ accountlist })
    .ledger.accounts()
    .catch((error) => error);
const withStatus = (status, body, headers?) => () => new Response(body, { status, headers });

describe('a failure', () => {
  it.each([
    ['AUTHENTICATION_FAILED', 'authentication', 1],
    ['INVALID_DATA', 'refused', 1],
    ['INVALID_DATA_SIZE', 'limit-exceeded', 1],
    ['DUPLICATE_DATA', 'conflict', 1],
    ['REQUEST_NOT_UNIQUE', 'conflict', 4],
    ['PERIOD_LOCK', 'period-closed', 1],
    ['SERVICE_ACCESS_ERROR', 'permission', 1],
    ['SYSTEM_MAINTENANCE', 'unavailable', 4],
    ['SYSTEM_MAINTANANCE', 'unavailable', 4],
    ['TECHNICAL_ERROR', 'unavailable', 4],
    ['SOMETHING_NEW', 'refused', 1],
  ])('%s is %s at any HTTP status, after %i tries with an id each', async (vendorCode, code, tries) => {
    for (const status of [200, 400, 500]) {
      const { ledger, calls } = stubbed({ accountlist: withStatus(status, failed(` ${vendorCode} :: a :: b`)) });
      await expect(ledger.accounts()).rejects.toMatchObject({ code, vendorCode, vendorText: 'a :: b' });
      expect(new Set(calls.map(({ headers }) => headers['X-Netvisor-Authentication-TransactionId'])).size).toBe(tries);
    }
  });

  it.skipIf(noSamples)("keeps the vendor's text from the sample", async () => {
    expect(await errorOf(readSample('netvisor/responses/error-authentication-failed.xml'))).toMatchObject({
      code: 'authentication',
      vendorText: 'Integraatiokumppania ei löydy, katso dokumentaatio',
      hint: expect.stringContaining('customerKey'),
    });
  });

  it.each(['[key]', '<key>'])('hides the echoed customer id in a body that is not well-formed: %s', async (key) => {
    const error = await errorOf(failed(`AUTHENTICATION_FAILED :: MAC :: url&${credentials.customerId}&EN&${key}`));
    expect(error).toMatchObject({ code: 'authentication', vendorText: `MAC :: url&[redacted]&EN&${key}` });
    expect(inspect(error)).not.toContain(credentials.customerId);
  });

  it.each([
    [200, '', 'bad-response'],
    [200, '<html><body>Sign in</body></html>', 'bad-response'],
    [200, ok(), 'bad-response'],
    [200, accountList().slice(0, -7), 'bad-response'],
    [302, '', 'bad-response'],
    [403, 'Forbidden', 'permission'],
    [404, '<html><br></html>', 'bad-response'],
    [503, '{"down":true}', 'unavailable'],
  ])('comes of HTTP %i with %j', async (status, body, code) => {
    expect(await errorOf(withStatus(status, body))).toMatchObject({ code, hint: expect.any(String) });
  });

  it('is a typed error whatever the body', () => {
    const piece = fc.oneof(
      fc.string(),
      fc.constantFrom('<Root>', '<Status>FAILED</Status>', '<Status>', ']]>', '&#0;'),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(piece), async (pieces) => {
        expect((await errorOf(pieces.join(''))).name).toBe('CrossledgerError');
      }),
    );
  });

  it('names a server that is down', async () => {
    const cause = Object.assign(new Error('connect'), { code: 'ECONNREFUSED' });
    expect(await errorOf(() => Promise.reject(new TypeError('fetch failed', { cause })))).toMatchObject({
      code: 'unavailable',
      message: expect.stringMatching(/Netvisor at http:\/\/127.0.0.1:9999.*refused/),
      hint: expect.any(String),
    });
  });
});

describe('calls', () => {
  it('wait as long as Retry-After asks', async () => {
    const { ledger, clock } = stubbed({
      accountlist: inTurn(withStatus(429, '', { 'Retry-After': '7' }), accountList()),
    });
    expect(await ledger.accounts()).toEqual([]);
    expect(clock.slept[0]).toBeGreaterThanOrEqual(7000);
  });

  it.each([
    ['<!DOCTYPE html><html><body>Something went wrong</body></html>', {}],
    ['<HTML><body>Something went wrong<br></body></HTML>', {}],
    ['<h1>Something went wrong</h1>', { 'Content-Type': 'text/html' }],
  ])('are made again after the error page %j with HTTP 200', async (page, headers) => {
    const { ledger, calls } = stubbed({ accountlist: inTurn(withStatus(200, page, headers), accountList()) });
    expect(await ledger.accounts()).toEqual([]);
    expect(calls).toHaveLength(2);
    expect(await errorOf(withStatus(200, page, headers))).toMatchObject({ code: 'bad-response', retryable: true });
  });

  it('go one at a time per company, also from two ledgers', async () => {
    let open = 0;
    let most = 0;
    const { ledger, fetch } = stubbed({
      async accountlist() {
        most = Math.max(most, ++open);
        await new Promise(setImmediate);
        open--;
        return accountList();
      },
    });
    await Promise.all([ledger, ledger, createNetvisor({ ...credentials, fetch })].map((one) => one.accounts()));
    expect(most).toBe(1);
  });
});
