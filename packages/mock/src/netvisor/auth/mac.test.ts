import { expect, it } from 'vitest';
import { macOf } from './mac.js';

const HOST = 'https://isvapi.netvisor.fi';
const KEYS = { customerKey: 'ckey', partnerKey: 'pkey' };
const FIELDS = {
  url: `${HOST}/accounting.nv`,
  sender: 'ClientName',
  customerId: 'cid',
  timestamp: '2023-05-03 21:00:00.000',
  language: 'FI',
  organisationId: '1967543-8',
  transactionId: '123456',
  timestampUnix: '1683147600',
};

it.each([
  ['HMACSHA256', {}, '0c3a1fb12616f9524ffdc997cc841fb061076265ffad61720b72bb89db92e3d2'],
  [
    'HMACSHA256',
    { url: `${HOST}/accountbalance.nv?balancedates=2024-09-01,2024-09-30&intervaltype=3` },
    'ea86a799300c6ab8f9d686f7f237093db57776daa218dabb0f29e945b78e9243',
  ],
  ['HMACSHA256', { sender: 'Pääkirja' }, '12ea77c3b3b82f3789f3a20396022c2cf9e3721a26a556df34d88cfdf44a6856'],
  [
    'HMACSHA256',
    { url: `${HOST}/customerlist.nv?keyword=Mäki Oy` },
    'bdc9715b1d304d8a4e0cc976388ebe1dda884c416bf05f8d220ab73ab05e4981',
  ],
  ['SHA256', {}, '54349b98ec043357b972b48342760a4a8cff7f5d980c2e90383c341650b3c5c8'],
  ['MD5', {}, '951065b9d9f93fbaaf039e04e53d5f68'],
])('gives the known %s digest for %o', (algorithm, change, digest) => {
  expect(macOf(algorithm, { ...FIELDS, ...change }, KEYS, 'iso-8859-15')).toBe(digest);
});

it('gives the MD5 digest that the Python client publishes for its dummy keys', () => {
  const fields = {
    ...FIELDS,
    url: 'http://integrationdemo.netvisor.fi/accounting.nv',
    sender: 'Testiclient',
    customerId: 'Integraatiokayttajan tunnus',
    timestamp: '2009-01-12 15:49:12.221',
  };
  const keys = { customerKey: '7cd680e89e880553358bc07cd28b0ee2', partnerKey: '07f94228d149a96b2f25e3edad55096e' };
  expect(macOf('MD5', fields, keys, 'iso-8859-15')).toBe('6b2783906969630c1b6649bf5b0e6620');
});

it('signs the euro sign as byte A4 in ISO-8859-15, and as a question mark in ISO-8859-1', () => {
  const mac = (sender, encoding) => macOf('SHA256', { ...FIELDS, sender }, KEYS, encoding);
  expect(mac('€', 'iso-8859-15')).toBe(mac('\xa4', 'iso-8859-1'));
  expect(mac('€', 'iso-8859-1')).toBe(mac('?', 'iso-8859-1'));
});
