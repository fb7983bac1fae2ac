import { setTimeout as sleep } from 'node:timers/promises';
import { CrossledgerError } from '@crossledger/core';
import { createMockLedger, createMockNetvisor } from '@crossledger/mock';
import { createNetvisor } from '@crossledger/netvisor';
import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { onBothDatabases } from './databases.js';

const entry = (key, amount = '10.00', account = '4100') => ({
  key,
  draft: {
    date: '2025-03-10',
    lines: [
      { account, amount },
      { account: '1100', amount: `-${amount}` },
    ],
  },
});
const outcomes = (results) => results.map(({ outcome }) => outcome);
const books = (settleMs = 400) => ({ name: 'books', ledger: { ...createMockLedger({ journals: [] }), settleMs } });
const away = (target) => ({
  ...target,
  ledger: { ...target.ledger, post: () => Promise.reject(new CrossledgerError('unavailable', 'Away.')) },
});

onBothDatabases((fresh) => {
  it('books a key once when two processes post it at the same moment', async () => {
    const { open } = await fresh();
    const mock = createMockNetvisor();
    const fetch = (url, init) => sleep(15).then(() => mock.fetch(url, init));
    const states = [await open(), await open()];
    const results = await Promise.all(
      states.map(({ outbox }) =>
        outbox.post({ name: 'n', ledger: createNetvisor({ ...mock.credentials, fetch }) }, [entry('k')]),
      ),
    );
    expect(outcomes(results.flat()).sort()).toEqual(['already-posted', 'posted']);
    expect(await mock.posted()).toHaveLength(1);
  });

  it('answers repeats and other content as a ledger does, and asks the ledger each time', async () => {
    const [{ outbox }, target] = [await (await fresh()).open(), books()];
    const [first, ...rest] = await outbox.post(target, [entry('k'), entry('k'), entry('k', '11.00')]);
    expect(outcomes([first, ...rest])).toEqual(['posted', 'already-posted', 'refused']);
    expect(await outbox.post(target, [entry('k', '12.00')])).toMatchObject([{ problems: [{ code: 'key-conflict' }] }]);
    expect(await outbox.list()).toEqual([]);
    target.ledger.removeJournal(first.id);
    expect(outcomes(await outbox.post(target, [entry('k')]))).toEqual(['posted']);
  });

  it('keeps an entry through a passing fault, and backs off', async () => {
    const [{ outbox }, target] = [await (await fresh()).open(), books()];
    await expect(outbox.post(away(target), [entry('k')])).rejects.toThrow('Away.');
    const [waiting] = await outbox.list();
    expect([waiting, await outbox.due()]).toMatchObject([
      { status: 'pending', attempts: 1, problems: [{ message: 'Away.' }] },
      [],
    ]);
    expect(await outbox.add(target, [entry('k', '11.00')])).toMatchObject([{ problems: [{ code: 'key-waiting' }] }]);
    await outbox.retry(waiting.id);
    expect(await outbox.deliver({ ...target, books: 'other books' })).toEqual([]);
    expect(outcomes(await outbox.deliver(target))).toEqual(['posted']);
  });

  it('holds a refusal until a person retries or drops it', async () => {
    const [{ outbox }, target] = [await (await fresh()).open(), books()];
    const march = { year: 2025, number: 3 };
    target.ledger.setPeriodStatus(march, 'closed');
    await outbox.post(target, [entry('a'), entry('b')]);
    const [a, b] = await outbox.list();
    expect([a, await outbox.due()]).toMatchObject([{ status: 'refused', problems: [{ code: 'period-closed' }] }, []]);
    target.ledger.setPeriodStatus(march, 'open');
    await outbox.retry(a.id);
    await outbox.drop(b.id);
    expect(await outbox.deliver(target)).toMatchObject([{ key: 'a', outcome: 'posted' }]);
    await expect(outbox.retry(a.id)).rejects.toMatchObject({ code: 'conflict' });
  });

  it("waits for a dead sender's write to show, and sends only what never does", async () => {
    const { open, raw } = await fresh();
    const [{ outbox }, target] = [await open(), books(1500)];
    await outbox.add(target, [entry('late'), entry('lost')]);
    await (await raw()).run((db) => db.updateTable('outbox').set({ status: 'sending', sender: 'dead' }).execute());
    expect(await outbox.deliver(target)).toEqual([]);
    await expect(outbox.drop((await outbox.list())[0].id)).rejects.toMatchObject({ code: 'conflict' });
    await target.ledger.post([entry('late')]);
    expect(outcomes(await outbox.post(target, [entry('late'), entry('lost')]))).toEqual(['already-posted', 'posted']);
    expect(await collect(target.ledger.journals())).toHaveLength(2);
  });

  it('takes back what a person cancels, and keeps what was promised to anyone else', async () => {
    const [{ outbox, leases }, target] = [await (await fresh()).open(), books()];
    const stopped = (entries, options) =>
      expect(outbox.post(target, entries, { ...options, signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
        code: 'aborted',
      });
    await leases.hold('post books', async () => {
      await stopped([entry('promised')]);
      await stopped([entry('promised'), entry('cancelled')], { attended: true });
    });
    expect(await outbox.list()).toMatchObject([{ key: 'promised', status: 'pending' }]);
  });

  it('leaves nothing behind when a person is told of a lasting fault', async () => {
    const [{ outbox }, target] = [await (await fresh()).open(), books()];
    const ledger = {
      ...target.ledger,
      post: () => Promise.reject(new CrossledgerError('authentication', 'Wrong key.')),
    };
    await expect(outbox.post({ ...target, ledger }, [entry('k')], { attended: true })).rejects.toThrow('Wrong key.');
    expect(await outbox.list()).toEqual([]);
    expect(outcomes(await outbox.post(target, [entry('k', '11.00')]))).toEqual(['posted']);
  });

  it('keeps the rest of a batch waiting when the login fails halfway', async () => {
    const [{ outbox }, target] = [await (await fresh()).open(), books()];
    const problems = [{ code: 'authentication', message: 'Not booked.' }];
    const post = async ([{ key }]) => [{ key, outcome: 'refused', problems, retryable: false, warnings: [] }];
    expect(await outbox.post({ ...target, ledger: { ...target.ledger, post } }, [entry('k')])).toMatchObject([
      { retryable: true },
    ]);
    expect(await outbox.list()).toMatchObject([{ status: 'pending' }]);
  });

  it('shares its doubt between two names for one set of books, and drops it only by force', async () => {
    const [{ outbox }, { ledger }] = [await (await fresh()).open(), books(60_000)];
    const post = async ([{ key }]) => [{ key, outcome: 'unknown', marker: 'm', message: 'Lost.', warnings: [] }];
    await outbox.post({ name: 'one', books: 'same', ledger: { ...ledger, post } }, [entry('k')]);
    const again = await outbox.post({ name: 'other', books: 'same', ledger }, [entry('k')], {
      signal: AbortSignal.timeout(400),
    });
    expect([outcomes(again), await collect(ledger.journals())]).toEqual([['unknown'], []]);
    const [{ id }] = await outbox.list();
    await expect(outbox.drop(id)).rejects.toMatchObject({ code: 'conflict' });
    expect(await outbox.drop(id, { force: true })).toMatchObject({ status: 'dropped' });
  });

  it('does not answer from an old booking once a later try is in doubt', async () => {
    const [{ outbox }, target] = [await (await fresh()).open(), books(300)];
    const answers = [
      { outcome: 'posted', id: 'first' },
      { outcome: 'unknown', message: 'Lost.' },
      { outcome: 'posted', id: 'second' },
    ];
    const postInvoices = async ([{ key }]) => [{ key, marker: 'm', warnings: [], ...answers.shift() }];
    const post = () =>
      outbox.postInvoices({ ...target, ledger: { ...target.ledger, postInvoices } }, [{ key: 'k', draft: {} }]);
    await post();
    await sleep(350);
    await post();
    expect(await post()).toMatchObject([{ outcome: 'posted', id: 'second' }]);
  });
});
