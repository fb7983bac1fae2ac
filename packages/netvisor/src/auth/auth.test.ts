import { describe, expect, it } from 'vitest';
import { computeMac } from './mac.js';
import { requestHeaders } from './request-headers.js';
import { resourceUrl } from './resource-url.js';

const host = 'https://isvapi.netvisor.fi/';
const base = {
  url: `${host}accounting.nv`,
  sender: 'ClientName',
  customerId: 'cid',
  timestamp: '2023-05-03 21:00:00.000',
  language: 'FI',
  organisationId: '1967543-8',
  transactionId: '123456',
  timestampUnix: '1683147600',
  customerKey: 'ckey',
  partnerKey: 'pkey',
};

describe('the MAC', () => {
  const balances = { balancedates: '2024-09-01,2024-09-30', intervaltype: '3' };
  it.each([
    [
      'a call without a query',
      { url: resourceUrl(host, 'accounting').signed },
      '0c3a1fb12616f9524ffdc997cc841fb061076265ffad61720b72bb89db92e3d2',
    ],
    [
      'a query with a comma',
      { url: resourceUrl(host, 'accountbalance', balances).signed },
      'ea86a799300c6ab8f9d686f7f237093db57776daa218dabb0f29e945b78e9243',
    ],
    ['a Finnish sender', { sender: 'Pääkirja' }, '12ea77c3b3b82f3789f3a20396022c2cf9e3721a26a556df34d88cfdf44a6856'],
    [
      'a query with a space and an ä',
      { url: resourceUrl(host, 'customerlist', { keyword: 'Mäki Oy' }).signed },
      'bdc9715b1d304d8a4e0cc976388ebe1dda884c416bf05f8d220ab73ab05e4981',
    ],
  ])('has the known digest for %s', (_, change, digest) => {
    expect(computeMac({ ...base, ...change })).toBe(digest);
  });

  it('has the known digest under SHA256', () => {
    expect(computeMac(base, 'SHA256')).toBe('54349b98ec043357b972b48342760a4a8cff7f5d980c2e90383c341650b3c5c8');
  });
});

describe('a query', () => {
  it('travels as UTF-8 escapes, with commas and colons literal', () => {
    const { sent } = resourceUrl(host, 'x', { a: 'Mäki Oy', none: undefined, b: '1,2', c: '2026-01-01T10:00:00' });
    expect(sent).toBe(`${host}x.nv?a=M%C3%A4ki%20Oy&b=1,2&c=2026-01-01T10:00:00`);
  });

  it.each([...'&+%#=€½\n'])('is refused when a value holds %j', (character) => {
    expect(() => resourceUrl(host, 'x', { keyword: `a${character}b` })).toThrow(/keyword .* cannot sign/);
  });
});

describe('request headers', () => {
  const sign = () => requestHeaders({ ...base, partnerId: 'pid' }, base.url, 1683147600_999);

  it('take both timestamps from one moment in UTC, and sign what they send', () => {
    const headers = sign();
    const timestamp = '2023-05-03 21:00:00.999';
    const transactionId = headers['X-Netvisor-Authentication-TransactionId'];
    expect(headers).toMatchObject({
      'X-Netvisor-Authentication-Timestamp': timestamp,
      'X-Netvisor-Authentication-TimestampUnix': '1683147600',
      'X-Netvisor-Authentication-MAC': computeMac({ ...base, timestamp, transactionId }),
    });
  });

  it('never carry a key', () => {
    expect(JSON.stringify(sign())).not.toMatch(/ckey|pkey/);
  });
});
