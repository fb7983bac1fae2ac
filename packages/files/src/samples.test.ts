import { journalSchema } from '@crossledger/core';
import { JournalTally } from '@crossledger/core/adapter';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample, samplePath } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { openLedgerFile } from './index.js';

const open = (name) => openLedgerFile(samplePath(`ledger-files/${name}`));

describe.skipIf(noSamples)('files that other programs wrote', () => {
  it.each(['twinfield-3.1', 'exact-online-3.2', 'banana-3.2', 'standard-example-3.2'])(
    '%s gives its known figures, in valid journals with unique ids',
    async (name) => {
      const file = await open(`xaf/${name}.xaf`);
      const journals = await collect(file.journals());
      const tally = new JournalTally();
      for (const journal of journals) tally.add(journal);
      const expected = JSON.parse(readSample('ledger-files/expected.json'))[`xaf/${name}.xaf`];
      expect({ format: file.format, ...tally.totals }).toEqual(expected);
      expect(journals.map((journal) => journalSchema.parse(journal))).toStrictEqual(journals);
      expect(new Set(journals.map(({ id }) => id)).size).toBe(expected.journals);
    },
  );

  it("reads Twinfield's numbers, periods and foreign amounts", async () => {
    const file = await open('xaf/twinfield-3.1.xaf');
    const journals = await collect(file.journals());
    expect(await file.company()).toEqual({ code: 'NLA000976', name: 'Analys.io', currency: 'EUR' });
    expect(journals[0]).toMatchObject({ id: '2016/ACTIVA/7', date: '2015-11-15', period: { year: 2016, number: 1 } });
    expect(journals.find(({ id }) => id === 'VRK/201600001')).toMatchObject({
      number: '201600001',
      kind: 'sales',
      reference: '2016-0001',
      lines: [
        { id: '1', account: '1300', amount: '403.00', party: { role: 'customer', code: '1020' } },
        { id: '2', account: '8022', amount: '-403.00', tax: { code: 'BV', rate: '0', amount: '0.00' } },
        { id: '3', account: '1516', amount: '0.00' },
      ],
    });
    const foreign = journals.flatMap(({ lines }) => lines.flatMap((line) => line.foreign?.amount ?? []));
    expect(foreign).toEqual(['20000.00', '-20000.00']);
    expect(journals.filter(({ lines }) => lines.some((line) => line.date))).toHaveLength(24);
    expect(journals.filter(({ period }) => period.number === 0).map(({ lines }) => lines.length)).toEqual([87]);
    expect((await file.periods()).map(({ number }) => number)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 55]);
    expect(await file.accounts()).toHaveLength(177);
    expect(await file.dimensions()).toContainEqual({ type: 'cost-centre', code: '00000', name: 'algemeen' });
    expect(await file.openingBalances()).toEqual([]);
    expect(await file.findings()).toEqual([]);
  });

  it('finds nothing wrong in the export of Exact Online', async () => {
    expect(await (await open('xaf/exact-online-3.2.xaf')).findings()).toEqual([]);
  });

  it("reads Banana's opening balance, and notes that its count is of journals", async () => {
    const file = await open('xaf/banana-3.2.xaf');
    expect(await file.openingBalances()).toEqual([
      { account: '1010', amount: '5000.00', date: '2018-01-01' },
      { account: '0500', amount: '-5000.00', date: '2018-01-01' },
    ]);
    const totals = (await file.findings()).filter(({ code }) => code === 'control-total');
    expect(totals.map(({ message }) => message)).toEqual([expect.stringMatching(/44.*121.*counts the journals/)]);
  });

  it.each([
    ['xaf/eekboek-2.0.xaf', 'XAF 2.0'],
    ['xaf/standard-example-4.0.xaf', 'XAF 4.0'],
    ['saf-t/skatteetaten-888888888.xml', 'SAF-T'],
    ['sie/avendo-full-year.se', 'SIE'],
    ['sie/mamut.se', 'SIE'],
  ])('names the format of %s, which it does not read', async (name, format) => {
    await expect(open(name)).rejects.toMatchObject({ code: 'unsupported', message: expect.stringContaining(format) });
  });
});
