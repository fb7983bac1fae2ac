import { setImmediate } from 'node:timers/promises';
import { runSchedule, type Sabotage, type Tally } from './schedule.js';

/** Runs schedules with consecutive seeds, each through both adapters. A failure names the seed that replays it. */
export async function simulate(firstSeed: number, schedules: number, sabotage?: Sabotage): Promise<Tally> {
  const total = { entries: 0, faults: 0, restarts: 0 };
  for (let seed = firstSeed; seed < firstSeed + schedules; seed++) {
    // A schedule never waits for anything real, and finished ones are freed only when the event loop turns.
    await setImmediate();
    for (const vendor of ['twinfield', 'netvisor'] as const) {
      const { entries, faults, restarts } = await runSchedule(seed, vendor, sabotage).catch((cause: Error) => {
        const replay = `npm run simulate -- --seed ${seed} --schedules 1`;
        throw new Error(`Seed ${seed} fails on ${vendor}: ${cause.message}\nReplay it with: ${replay}`, { cause });
      });
      total.entries += entries;
      total.faults += faults;
      total.restarts += restarts;
    }
  }
  return total;
}
