import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { accountList, stubbed } from '../../test/stub.js';

describe('accounts', () => {
  it('carry their headings, outermost first, and keep leading zeros', async () => {
    const accountlist = accountList(
      { NetvisorKey: 1, Name: 'Vastaavaa', AccountType: 'accountgroup', FatherNetvisorKey: 0 },
      { NetvisorKey: 2, Name: 'Rahat', AccountType: 'accountgroup', FatherNetvisorKey: 1 },
      { NetvisorKey: 3, Number: '0089', AccountType: 'account', FatherNetvisorKey: 2, IsActive: 1, IsCumulative: 1 },
      { NetvisorKey: 4, Number: '3000', Name: 'Myynti', AccountType: 'account', IsActive: 'Ei', IsCumulative: 0 },
    );
    expect(await stubbed({ accountlist }).ledger.accounts()).toStrictEqual([
      { code: '0089', type: 'balance-sheet', path: ['Vastaavaa', 'Rahat'], active: true },
      { code: '3000', name: 'Myynti', type: 'profit-and-loss', active: false },
    ]);
  });

  it.skipIf(noSamples)('leave out a heading, even one with a number', async () => {
    const accountlist = readSample('netvisor/responses/accountlist-defaults-and-groups.xml');
    expect(await stubbed({ accountlist }).ledger.accounts()).toEqual([]);
  });
});
