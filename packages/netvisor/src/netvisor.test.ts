import { describe, expect, it } from 'vitest';
import { accountList, credentials, stubbed } from '../test/stub.js';
import { createNetvisor } from './index.js';

describe('createNetvisor', () => {
  it.each([
    ['customerKey', undefined],
    ['customerKey', 'hush-hush\n'],
    ['partnerKey', 987654321],
    ['sender', 'hush €'],
    ['baseUrl', 'ftp://hush:hush@127.0.0.1'],
    ['currency', 'hush'],
    ['language', 'hush'],
    ['timeoutMs', -987654321],
    ['customerSecret', 'hush'],
  ])('names a bad %s without echoing it', (name, value) => {
    const create = () => createNetvisor({ ...credentials, [name]: value });
    expect(create).toThrow(expect.objectContaining({ code: 'invalid-config', hint: expect.any(String) }));
    expect(create).toThrow(name);
    expect(create).not.toThrow(/hush|987654321/);
  });

  it('keeps the path of a base URL', async () => {
    const { ledger, calls } = stubbed({ 'nv/accountlist': accountList() }, { baseUrl: 'http://127.0.0.1:9999/nv' });
    await ledger.accounts();
    expect(calls[0].url).toBe('http://127.0.0.1:9999/nv/accountlist.nv');
  });

  it('gives the company from its options', async () => {
    expect(await stubbed().ledger.company()).toEqual({ code: '1967543-8', currency: 'EUR' });
    expect(await stubbed({}, { currency: 'SEK' }).ledger.company()).toMatchObject({ currency: 'SEK' });
  });

  it.each([
    [undefined, 'https://integration.netvisor.fi/accountlist.nv'],
    ['test', 'https://isvapi.netvisor.fi/accountlist.nv'],
  ])('knows the address of the environment %s', async (environment, url) => {
    const { ledger, calls } = stubbed({}, { baseUrl: undefined, environment });
    await ledger.accounts();
    expect(calls[0].url).toBe(url);
  });
});
