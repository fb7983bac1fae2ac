import { describe, expect, it, onTestFinished } from 'vitest';
import { collect } from '#fixtures/support';
import { AUTH, BASE, netvisor, readAnswer, signedHeaders, voucher } from '../../test/netvisor/caller.js';
import { startMockServer } from '../server/http-server.js';
import { parseRequestXml } from '../xml/parse.js';

const LIST = 'accountlist.nv';
const outcome = async (variants, path, options) => (await netvisor(variants).call(path, options)).outcome;

describe('authentication', () => {
  it.each([
    ...['Sender', 'CustomerId', 'PartnerId', 'Timestamp', 'TimestampUnix', 'TransactionId', 'MAC'].map(
      (name) => `${AUTH}-${name}`,
    ),
    'X-Netvisor-Interface-Language',
    'X-Netvisor-Organisation-ID',
  ])('needs the header %s', async (name) => {
    const { reason } = await netvisor().call(LIST, { edit: (headers) => headers.delete(name) });
    expect(reason).toBe(`AUTHENTICATION_FAILED :: Header ${name} is missing`);
  });

  it.each([
    ...['customerId', 'partnerId', 'organisationId', 'customerKey', 'partnerKey'].map((name) => ({
      as: { [name]: 'x' },
    })),
    { language: 'NL' },
    { timestamp: '2026-06-15T12:00:00Z' },
    { unix: '1781524800000' },
    { algorithm: 'MD5' },
    { as: { sender: 'Pääkirja' }, encoding: 'utf8' },
    { signedPath: 'AccountList.nv' },
    { signedPath: `${LIST}?` },
  ])('refuses %o', async (options) => {
    expect(await outcome({}, LIST, options)).toBe('AUTHENTICATION_FAILED');
  });

  it.each([
    { as: { sender: 'Pääkirja' } },
    { algorithm: 'SHA256', timestamp: '15.6.2026 15.00' },
    { edit: (headers) => headers.set(`${AUTH}-MAC`, headers.get(`${AUTH}-MAC`).toUpperCase()) },
  ])('accepts %o', async (options) => {
    expect(await outcome({}, LIST, options)).toBe('OK');
  });

  it('can still take MD5, which names no algorithm', async () => {
    expect(await outcome({ macAlgorithms: ['MD5'] }, LIST, { algorithm: 'MD5' })).toBe('OK');
  });

  it.each([
    ['raw', 'OK', 'AUTHENTICATION_FAILED'],
    ['escaped', 'AUTHENTICATION_FAILED', 'OK'],
    ['either', 'OK', 'OK'],
  ])('checks the %s query', async (signedQuery, raw, escaped) => {
    const path = `${LIST}?k=M%C3%A4ki%20Oy%2C`;
    expect(await outcome({ signedQuery }, path, { signedPath: `${LIST}?k=Mäki Oy,` })).toBe(raw);
    expect(await outcome({ signedQuery }, path)).toBe(escaped);
  });

  it('measures clock skew on the clock of the books', async () => {
    const { call, clock } = netvisor({ maxClockSkewSeconds: 60 });
    clock.advance(60_000);
    expect((await call(LIST)).outcome).toBe('OK');
    clock.advance(1);
    expect((await call(LIST)).outcome).toBe('AUTHENTICATION_FAILED');
  });

  it('echoes the expected string without the keys, in a body that is not well-formed', async () => {
    const options = { id: 'T1', algorithm: 'SHA256', as: { customerKey: 'x' } };
    const { raw } = await netvisor().call(LIST, options);
    expect(raw).toContain(
      `${BASE}/${LIST}&CrossledgerMock&mock-customer-id&2026-06-15 12:00:00.000&EN&0000000-0&T1&YOUR_PRIVATE_KEY_HERE :: `,
    );
    expect(raw).not.toMatch(/mock-(customer|partner)-key/);
    expect(parseRequestXml(raw)).toBeInstanceOf(Error);
    expect(parseRequestXml((await netvisor({ malformedMacFailure: false }).call(LIST, options)).raw).name).toBe('Root');
  });

  it('books nothing for a transaction id that it has seen', async () => {
    const { post, ledger } = netvisor();
    await post(voucher(), { id: '1' });
    expect((await post(voucher(), { id: '1' })).outcome).toBe('REQUEST_NOT_UNIQUE');
    expect(await collect(ledger.journals())).toHaveLength(1);
  });

  it.each([
    [true, 'REQUEST_NOT_UNIQUE'],
    [false, 'OK'],
  ])('with failedCallUsesTransactionId %s, a resend gives %s', async (uses, expected) => {
    const { post } = netvisor({ failedCallUsesTransactionId: uses });
    await post('<root/>', { id: '1' });
    expect((await post(voucher(), { id: '1' })).outcome).toBe(expected);
  });

  it('checks the MAC against the address that the caller used over HTTP', async () => {
    const { service } = netvisor();
    const server = await startMockServer([service]);
    onTestFinished(() => server.close());
    const url = `${server.url}/Accounting.nv?a=1,2`;
    const send = async (signed) => {
      const headers = signedHeaders(service.credentials, signed, { as: { sender: 'Pääkirja' } });
      return (await readAnswer(await fetch(url, { method: 'POST', headers, body: voucher() }))).outcome;
    };
    expect(await send(url)).toBe('OK');
    expect(await send(`${BASE}/Accounting.nv?a=1,2`)).toBe('AUTHENTICATION_FAILED');
  });
});

describe('the envelope', () => {
  it('has a declaration, CRLF, Finnish local time, and the reply beside the status', async () => {
    expect((await netvisor().post(voucher())).raw.split('\r\n')).toEqual([
      '<?xml version="1.0" encoding="utf-8" standalone="yes"?>',
      ...['<Root>', '<ResponseStatus>', '<Status>OK</Status>', '<TimeStamp>15.6.2026 15:00:00</TimeStamp>'],
      ...[
        '</ResponseStatus>',
        '<Replies>',
        '<InsertedDataIdentifier>1</InsertedDataIdentifier>',
        '</Replies>',
        '</Root>',
      ],
    ]);
  });

  it('can nest the payload in the status', async () => {
    expect((await netvisor({ payloadNesting: 'inside-status' }).post(voucher())).xml).toContain(
      '</Replies></ResponseStatus>',
    );
  });

  it('fails with status 200 unless status codes are asked for', async () => {
    const http = async (variants, statusCodes) => (await netvisor(variants).post('', { statusCodes })).http;
    expect([await http({}, false), await http({}, true), await http({ errorStatus: 500 }, true)]).toEqual([
      200, 400, 500,
    ]);
  });

  it('gives 404 for an unknown resource, and refuses the wrong verb', async () => {
    expect((await netvisor().call('constructor.nv')).http).toBe(404);
    expect((await netvisor().call('accounting.nv')).reason).toMatch(/^INVALID_DATA :: Data form incorrect:\. .*POST/);
  });

  it('fails one call of a resource when told to, also after saving', async () => {
    const { service, call, post, ledger } = netvisor();
    service.failNext('TECHNICAL_ERROR', { resource: 'accounting', afterSaving: true });
    expect((await call(LIST)).outcome).toBe('OK');
    expect((await post(voucher())).outcome).toBe('TECHNICAL_ERROR');
    service.failNext('SERVICE_ACCESS_ERROR');
    expect((await post(voucher())).outcome).toBe('SERVICE_ACCESS_ERROR');
    expect(await collect(ledger.journals())).toHaveLength(1);
  });

  it('can misspell a category and put a space before it', async () => {
    const { service, call } = netvisor({ maintenanceSpelling: 'SYSTEM_MAINTANANCE', spaceBeforeCategory: true });
    service.failNext('SYSTEM_MAINTENANCE');
    expect(await call(LIST, { statusCodes: true })).toMatchObject({ outcome: ' SYSTEM_MAINTANANCE', http: 503 });
  });

  it('can fail a call that overlaps another', async () => {
    const { call } = netvisor({ overlappingCalls: 'fail' });
    const answers = [...(await Promise.all([call(LIST), call(LIST)])), await call(LIST)];
    expect(answers.map((answer) => answer.outcome)).toEqual(['OK', 'TECHNICAL_ERROR', 'OK']);
  });

  it('refuses a variant that it does not have', () => {
    expect(() => netvisor({ decimalMarks: '.' })).toThrow(/decimalMarks/);
  });
});
