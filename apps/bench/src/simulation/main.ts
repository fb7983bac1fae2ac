import { parseArgs } from 'node:util';
import { simulate } from './simulate.js';

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, schedules: { type: 'string', default: '10000' } },
});
try {
  if (!/^\d+ [1-9]\d*$/.test(`${values.seed} ${values.schedules}`))
    throw new Error('--seed and --schedules take whole numbers.');
  const { entries, faults, restarts } = await simulate(Number(values.seed), Number(values.schedules));
  console.log(
    `${values.schedules} schedules, each through both adapters: ${entries} entries booked exactly once, under ${faults} faults and ${restarts} restarts.`,
  );
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
