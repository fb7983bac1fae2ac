import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMockLedger } from '@crossledger/mock';
import { expect, it } from 'vitest';
import { entry, newWarehouse } from './warehouse.js';

async function synced() {
  const warehouse = newWarehouse();
  const labelled = {
    account: '4100',
    amount: '0.10',
    dimensions: [{ type: 'cost-centre', code: '010' }],
    tax: { rate: '25.5' },
  };
  await warehouse.sync(
    'a',
    createMockLedger({
      journals: [entry('1', '0.20'), { ...entry('2'), lines: [labelled, { account: '1100', amount: '-0.10' }] }],
    }),
  );
  await warehouse.sync('b', createMockLedger({ journals: [entry('1', '5.00')] }));
  return warehouse;
}

it('gives exact sums per connection and over all of them', async () => {
  const { rows } = await synced();
  expect(await rows("SELECT sum(amount), count(*) FROM a.lines WHERE account = '4100'")).toEqual([['0.30', 2]]);
  expect(
    await rows("SELECT connection, debit, credit, balance FROM trial_balance WHERE account = '1100' ORDER BY 1;"),
  ).toEqual([
    ['a', '0.00', '0.30', '-0.30'],
    ['b', '0.00', '5.00', '-5.00'],
  ]);
  expect(
    await rows('SELECT costCentre, project, taxRate, dimensions FROM a.lines WHERE costCentre IS NOT NULL'),
  ).toEqual([['010', null, '25.50', '[{"type":"cost-centre","code":"010"}]']]);
  expect(
    await rows(`SELECT "column" FROM catalogue WHERE connection = 'a' AND "table" = 'balances' AND filteredAtSource`),
  ).toEqual([['account']]);
});

it('reads nothing but the copy, and writes nothing', async () => {
  const { rows, folder } = await synced();
  const [other, part] = [join(folder, 'notes.csv'), join(folder, 'a/v000001/lines/part-00.parquet')];
  writeFileSync(other, 'a\n1\n');
  const before = readFileSync(part);
  for (const sql of [
    `FROM '${other}'`,
    `FROM read_text('${folder}/a/v000001/manifest.json')`,
    `FROM glob('${folder}/*')`,
  ]) {
    await expect(rows(sql)).rejects.toMatchObject({ code: 'permission' });
  }
  for (const sql of [
    `COPY (SELECT 1) TO '${part}'`,
    'SELECT 1; SELECT 2',
    'CREATE TABLE t AS SELECT 1',
    'SET threads = 1',
    'EXPLAIN ANALYZE SELECT 1',
    '',
    '-- nothing',
  ]) {
    await expect(rows(sql)).rejects.toMatchObject({ code: expect.stringMatching(/invalid-input|permission/) });
  }
  expect(readFileSync(part)).toEqual(before);
});

it('stops at its limits of time and memory', async () => {
  const { rows } = newWarehouse();
  await expect(
    rows('SELECT max(hash(i)) FROM range(1e13::BIGINT) t(i)', { timeoutSeconds: 0.2 }),
  ).rejects.toMatchObject({ code: 'timeout' });
  await expect(
    rows('SELECT len(list(i::VARCHAR)) FROM range(50000000) t(i)', { memoryMegabytes: 32 }),
  ).rejects.toMatchObject({ code: 'limit-exceeded' });
});

it('does not pass off the rows before an error as the whole result', async () => {
  await expect(newWarehouse().rows("SELECT if(i = 400000, error('late'), i) FROM range(500000) t(i)")).rejects.toThrow(
    /late/,
  );
});
