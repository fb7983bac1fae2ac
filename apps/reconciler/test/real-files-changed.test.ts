import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { openLedgerFile } from '@crossledger/files';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { changesOf } from './changed-bytes.js';
import { commandLine } from './command-line.js';

const DRAWS = Number(process.env.CROSSLEDGER_DRAWS ?? 2);

/** These contradict themselves, as their sources describe. */
const INCONCLUSIVE = {
  'ledger-files/xaf/standard-example-3.2.xaf': /totalDebit of 3.14, but the lines give 0.00/,
  'ledger-files/saf-t/ruby-saft-1.30.xml': /NumberOfEntries of 5, but the journals number 2/,
  'ledger-files/saf-t/skatteetaten-888888888.xml': /Account 1920 has a closing balance of 670568.75/,
  'exports/bank-camt053.xml': /15121.12/,
  'ledger-files/sie/fortnox.si': /Account 1119 has a closing balance of -474600.00/,
  'ledger-files/sie/avendo-full-year-one-line-changed.se': /Account 1910 has a closing balance of 1713.75/,
};

const WORKBOOKS = ['xlsx', 'xls', 'ods', 'spreadsheetml'];

const inFolder = (folder) => readdirSync(samplePath(folder)).map((name) => `${folder}/${name}`);
const FILES = noSamples
  ? ['no samples']
  : ['ledger-files/xaf', 'ledger-files/saf-t', 'ledger-files/sie', 'ledger-files/csv', 'exports']
      .flatMap(inFolder)
      .filter((name) => !/\.(md|json)$/.test(name));

describe.skipIf(noSamples)('a real file', () => {
  it.each(FILES)('agrees with itself and with no changed copy: %s', async (name) => {
    const [cli, path] = [commandLine(), samplePath(name)];
    const itself = await cli.run('reconcile', path, path, '--json');
    if (name.startsWith('exports/') && itself.stdout === '') {
      // A file that is not read gets no verdict at all.
      return expect(itself).toMatchObject({ code: 2, stderr: expect.stringContaining('Error: ') });
    }
    const { verdict, left } = itself.json();
    expect(verdict).toBe(INCONCLUSIVE[name] ? 'inconclusive' : 'agree');
    if (INCONCLUSIVE[name]) expect(left.findings.map(({ message }) => message).join()).toMatch(INCONCLUSIVE[name]);

    const file = await openLedgerFile(path);
    const text = readFileSync(path, 'latin1');
    const isWorkbook = WORKBOOKS.includes(file.format);
    const changes = isWorkbook
      ? { cut: [() => text.slice(0, text.length / 2)] }
      : changesOf(text, file.format, await collect(file.journals()), await file.layout());
    // Accepting the original's findings must not hide a changed journal.
    const flagsFor = (kind) => (INCONCLUSIVE[name] && !/balance|cut/.test(kind) ? ['--ignore-findings'] : []);
    for (const [kind, places] of Object.entries(changes).filter(([, all]) => all.length > 0)) {
      for (const place of fc.sample(fc.noBias(fc.nat(places.length - 1)), DRAWS)) {
        const changed = places[place]();
        expect(changed === text).toBe(false);
        writeFileSync(cli.path('changed'), changed, 'latin1');
        const { code } = await cli.run('reconcile', path, 'changed', ...flagsFor(kind));
        expect.soft(code, `${kind}, place ${place}`).not.toBe(0);
      }
    }
    expect(Object.values(changes).filter((places) => places.length > 0).length).toBeGreaterThan(isWorkbook ? 0 : 2);
  });
});
