import { expect, it } from 'vitest';
import { simulate } from './simulate.js';

it('books every entry exactly once under random faults and restarts', async () => {
  const { faults, restarts } = await simulate(1, 60);
  expect(Math.min(faults, restarts)).toBeGreaterThan(60);
});

it('gives the same run for the same seed', async () => expect(await simulate(7, 3)).toEqual(await simulate(7, 3)));

it.each([{ restartAtOnce: true }, { lateMs: 3_600_000 }])(
  'finds the double booking that %j allows, and names its seed',
  async (sabotage) => {
    await expect(simulate(1, 300, sabotage)).rejects.toThrow(/not booked exactly once.*--seed \d+ --schedules 1/s);
  },
);
