import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { scratchFolder } from '#fixtures/support';
import { openState } from '../src/index.js';
import { onBothDatabases } from './databases.js';

const KEY = 'sixteen letters or more';

onBothDatabases((fresh) => {
  it('refuses a format from a later release', async () => {
    const { open, raw } = await fresh();
    await open();
    await (await raw()).run((db) => db.insertInto('crossledger_format').values({ version: 99 }).execute());
    await expect(open()).rejects.toMatchObject({ code: 'unsupported' });
  });

  it('shares tokens, encrypted, with those who have the key', async () => {
    const { open, raw } = await fresh();
    await (await open({ key: KEY })).tokens('a').save({ refreshToken: 'secret-token' });
    expect(
      JSON.stringify(await (await raw()).run((db) => db.selectFrom('tokens').selectAll().execute())),
    ).not.toContain('secret-token');
    expect(await (await open({ key: KEY })).tokens('a').load()).toEqual({ refreshToken: 'secret-token' });
    for (const key of [`${KEY}!`, undefined])
      await expect((await open({ key })).tokens('a').load()).rejects.toMatchObject({ code: 'invalid-config' });
  });

  it('gives a lease to one holder at a time, for as long as it works', async () => {
    const { open } = await fresh();
    const [one, other] = [await open({ leaseMs: 1500 }), await open({ leaseMs: 1500 })];
    const tryIt = () => other.leases.hold('x', async () => 'had', { ifFree: true });
    expect(await one.leases.hold('x', async (signal) => [await sleep(2000).then(tryIt), signal.aborted])).toEqual([
      undefined,
      false,
    ]);
    expect(await tryIt()).toBe('had');
  });

  it('tells a holder that its lease has gone to another', async () => {
    const { open, raw } = await fresh();
    const database = await raw();
    const work = async (signal) => {
      await database.run((db) => db.updateTable('leases').set({ owner: '["elsewhere"]' }).execute());
      if (!signal.aborted) await once(signal, 'abort');
      return signal.reason.code;
    };
    expect(await (await open({ leaseMs: 600 })).leases.hold('x', work)).toBe('unavailable');
  });

  it('keeps runs and decisions in order, and lets nobody change the decisions', async () => {
    const { open, raw } = await fresh();
    const history = (await open()).history();
    for (const id of ['r1', 'r2'])
      await history.addRun({ id, pair: 'p', author: 'A', summary: { id } }, { text: `å\0${id}` });
    const first = await history.addDecisions('p', { author: 'A', decisions: [{ note: "'); drop table runs; --" }] });
    await history.addDecisions('p', { author: 'B', decisions: [], undoes: first });

    const again = (await open()).history();
    expect(await again.runs({ pair: 'p', before: 'r2', limit: 5 })).toMatchObject([{ id: 'r1', author: 'A' }]);
    expect(await again.body('r2')).toEqual({ text: 'å\0r2' });
    expect(await again.decisions('p', first)).toMatchObject([{ author: 'B', undoes: first }]);
    await expect((await raw()).run((db) => db.deleteFrom('decisions').execute())).rejects.toThrow(/only added to/);
  });

  it('never moves a schedule back, and forgets requests after 90 days', async () => {
    const { lastRuns, ticks, requests } = await (await fresh()).open();
    for (const time of [2e12, 1e12]) await lastRuns.advance('job', time);
    expect(await lastRuns.all()).toEqual(new Map([['job', 2e12]]));
    expect(await ticks.all()).toEqual(await lastRuns.all());
    await requests.add(
      [91, 1].map((days) => ({
        at: new Date(Date.now() - days * 86_400_000).toISOString(),
        connection: 'c',
        event: { days },
      })),
    );
    expect(await requests.latest(10, 'c')).toMatchObject([{ event: { days: 1 } }]);
  });
});

it('leaves no token in clear in its files once there is a key', async () => {
  const folder = scratchFolder();
  const file = join(folder, 'state.db');
  const before = await openState({ file });
  await before.tokens('a').save({ refreshToken: 'secret-token' });
  await before.close();
  const after = await openState({ file, key: KEY });
  expect(await after.tokens('a').load()).toEqual({ refreshToken: 'secret-token' });
  await after.close();
  for (const name of readdirSync(folder))
    expect(readFileSync(join(folder, name), 'latin1')).not.toContain('secret-token');
});
