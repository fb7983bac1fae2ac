import { readFileSync } from 'node:fs';
import { journalSchema } from '@crossledger/core';
import { JournalTally } from '@crossledger/core/adapter';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample, samplePath } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { findingsOf } from '../test/files.js';
import { openLedgerFile } from './index.js';

const open = (name) => openLedgerFile(samplePath(`ledger-files/${name}`));

describe.skipIf(noSamples)('files that other programs wrote', () => {
  it('gives the known figures of each, in valid journals with unique ids', async () => {
    const expected = JSON.parse(readSample('ledger-files/expected.json'));
    const found = {};
    for (const name of Object.keys(expected)) {
      const file = await open(name);
      const journals = await collect(file.journals());
      const tally = new JournalTally();
      for (const journal of journals) tally.add(journal);
      found[name] = { format: file.format, ...tally.totals };
      expect(journals.map((journal) => journalSchema.parse(journal))).toStrictEqual(journals);
      expect(new Set(journals.map(({ id }) => id)).size).toBe(journals.length);
    }
    expect(found).toEqual(expected);
  });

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
    expect(totals[0].blocking).toBe(false);
  });

  const findings = async (name, code) => (await (await open(name)).findings()).filter((one) => one.code === code);
  const journalsIn = async (name) => collect((await open(name)).journals());

  it("reads EekBoek's restarting numbers, its opening entry and its Dutch party types", async () => {
    const journals = await journalsIn('xaf/eekboek-2.0.xaf');
    expect(journals[0]).toMatchObject({ id: '2013/I/1', period: { year: 2013, number: 1 }, reference: '1' });
    expect(journals[0].lines[2]).toMatchObject({ account: '4100', amount: '-22.80', party: { code: 'XS4ALL' } });
    expect(journals.filter(({ period }) => period.number === 0).map(({ lines }) => lines.length)).toEqual([6]);
    expect(await findings('xaf/eekboek-2.0.xaf', 'control-total')).toEqual([]);
  });

  it('reads the names that are new in XAF 4.0', async () => {
    const file = await open('xaf/standard-example-4.0.xaf');
    const [{ lines }] = await collect(file.journals());
    expect(lines[0].dimensions.map(({ code }) => code)).toEqual(['cost001', 'proj001', 'prod001']);
    expect(lines[1].foreign).toEqual({ currency: 'USD', amount: '-1222.22' });
    expect(await file.company()).toMatchObject({ code: '123456789' });
    expect(await file.openingBalances()).toContainEqual({ account: '2000', amount: '-11111.11', date: '2024-01-01' });
    expect((await file.findings()).map(({ code }) => code)).toEqual(['undeclared-tax-code']);
  });

  it("reads SAF-T's split dimensions, and finds the three closing balances that do not follow", async () => {
    const name = 'saf-t/skatteetaten-888888888.xml';
    const lines = (await journalsIn(name)).flatMap((journal) => journal.lines);
    const isSplit = ({ dimensions = [] }) => new Set(dimensions.map(({ type }) => type)).size < dimensions.length;
    expect(lines.filter(isSplit)).toHaveLength(22);
    expect(await findings(name, 'closing-balance')).toHaveLength(3);
    expect(await findings(name, 'control-total')).toEqual([]);
    expect(await findings('saf-t/ruby-saft-1.30.xml', 'control-total')).toHaveLength(3);
  });

  it("reads SIE's Swedish letters, parties and checksum", async () => {
    expect((await (await open('sie/avendo-full-year.se')).company()).name).toMatch(/^Övningsbolaget/);
    expect(await findings('sie/avendo-full-year.se', 'closing-balance')).toEqual([]);
    expect(await findings('sie/avendo-full-year-one-line-changed.se', 'closing-balance')).toMatchObject([
      { account: '1910' },
    ]);
    expect(await findings('sie/norstedts-bokslut.se', 'control-total')).toEqual([]);
    const roles = (await journalsIn('sie/mamut.se')).flatMap(({ lines }) =>
      lines.flatMap(({ party }) => party?.role ?? []),
    );
    expect(new Set(roles)).toEqual(new Set(['customer', 'supplier']));

    const edited = readFileSync(samplePath('ledger-files/sie/norstedts-bokslut.se'), 'latin1').replace(
      /(#TRANS\s+)\d/,
      '$19',
    );
    expect(await findingsOf(Buffer.from(edited, 'latin1'))).toContainEqual(
      expect.objectContaining({ code: 'control-total' }),
    );
  });

  it('reads the same books from a report by journal and one by account', async () => {
    const books = async (name) =>
      (await journalsIn(`csv/tasenor-general-${name}.csv`)).map(({ id, date, lines }) => [
        id,
        date,
        lines.map(({ account, amount, description }) => [account, amount, description]).sort(),
      ]);
    expect(await books('ledger')).toEqual(await books('journal'));
  });
});
