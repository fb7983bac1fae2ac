import { describe, expect, it } from 'vitest';
import { instantClock } from '#fixtures/support';
import { CrossledgerError } from '../../errors.js';
import { draftProblems, journalDrafts, Poster } from '../index.js';

const entry = (key, amount = '1.00', date = '2026-03-10') => ({
  key,
  draft: {
    date,
    lines: [
      { account: '1300', amount },
      { account: '8000', amount: `-${amount}` },
    ],
  },
});
const outcomes = (results) => results.map(({ outcome }) => outcome);
const lost = () => new CrossledgerError('timeout', 'No answer.');

/** A target whose sends follow a script, one step each, and then succeed. */
function target(...script) {
  const clock = instantClock();
  const booked = [];
  const state = { sends: 0, readError: undefined };
  const commit = (batch, delay = 0) =>
    batch.map(({ draft, marker }) => {
      booked.push({ id: `J${booked.length + 1}`, marker, date: draft.date, at: clock.now() + delay });
      return { outcome: 'posted', id: booked.at(-1).id };
    });
  const readMarkers = async (scope) => {
    if (state.readError) throw state.readError;
    const inScope = ({ date, at }) =>
      scope.kind === 'all' ||
      (scope.kind === 'since' ? at >= scope.time : scope.drafts.some((draft) => draft.date === date));
    return booked.filter((one) => one.at <= clock.now() && inScope(one));
  };
  const route = {
    kind: journalDrafts,
    batchSize: 2,
    prepare: async (drafts) =>
      drafts.map((request) => {
        const problems = draftProblems(request.draft, {});
        return problems.length > 0 ? { problems } : { request, warnings: [] };
      }),
    send: async (batch) => (script[state.sends++] ?? commit)(batch, script[state.sends - 1] ? commit : 0),
  };
  const client = () => {
    const poster = new Poster({ readMarkers, clock, settleMs: 60_000 });
    return {
      post: (entries, options) => poster.post(entries, route, options),
      check: (entries) => poster.check(entries, route),
    };
  };
  return { ...client(), client, booked, state, clock };
}

const commitAndLose = (delay) => (batch, commit) => {
  commit(batch, delay);
  throw lost();
};
const lose = () => {
  throw lost();
};

describe('keys', () => {
  it('books a key once, across calls, clients and within a call', async () => {
    const erp = target();
    expect(outcomes(await erp.post([entry('a'), entry('a'), entry('b')]))).toEqual([
      'posted',
      'already-posted',
      'posted',
    ]);
    expect(await erp.client().post([entry('b')])).toMatchObject([{ outcome: 'already-posted', id: 'J2' }]);
    expect(erp.booked).toHaveLength(2);
  });

  it('books a key once when two calls overlap', async () => {
    const erp = target();
    expect(outcomes((await Promise.all([erp.post([entry('a')]), erp.post([entry('a')])])).flat())).toEqual([
      'posted',
      'already-posted',
    ]);
  });

  it('refuses a key with other content, also in another year and long after', async () => {
    const erp = target();
    await erp.post([entry('a')]);
    for (const key of ['x', 'y']) {
      erp.clock.advance(1000);
      await erp.post([entry(key)]);
    }
    const results = await erp.post([entry('a', '1.00', '2024-01-01'), entry('b'), entry('b', '2.00')]);
    expect(results.map(({ problems }) => problems?.[0].code)).toEqual(['key-conflict', undefined, 'key-conflict']);
  });

  it('refuses bad entries one by one and posts the rest', async () => {
    const unbalanced = { key: 'u', draft: { date: '2026-01-01', lines: [{ account: '1', amount: '0.01' }] } };
    const results = await target().post([entry(''), unbalanced, null, entry('ok')]);
    expect(outcomes(results)).toEqual(['refused', 'refused', 'refused', 'posted']);
    expect(results[1].problems[0].message).toBe('The journal does not balance: 0.01 too much debit.');
  });

  it('checks without sending', async () => {
    const erp = target();
    await erp.post([entry('a')]);
    expect(outcomes(await erp.check([entry('a'), entry('b')]))).toEqual(['already-posted', 'ready']);
    expect(erp.state.sends).toBe(1);
  });
});

describe('unknown outcomes', () => {
  it.each([0, 59_000])('adopts a write whose answer was lost and that landed after %i ms', async (delay) => {
    const erp = target(commitAndLose(delay));
    expect(await erp.post([entry('a')])).toMatchObject([{ outcome: 'posted', id: 'J1' }]);
    expect(erp.booked).toHaveLength(1);
  });

  it('resends only the part of a batch that did not land, and only after the whole wait', async () => {
    const erp = target((batch, commit) => commitAndLose(0)(batch.slice(0, 1), commit));
    expect(outcomes(await erp.post([entry('a'), entry('b')]))).toEqual(['posted', 'posted']);
    expect(erp.booked).toHaveLength(2);
    expect(erp.booked[1].at - erp.booked[0].at).toBe(60_000);
  });

  it('gives each entry its own journal when a batch answer lacks its first entry', async () => {
    const erp = target((batch, commit) => commit(batch).slice(1));
    expect(await erp.post([entry('a'), entry('b')])).toMatchObject([
      { key: 'a', outcome: 'posted', id: 'J1' },
      { key: 'b', outcome: 'posted', id: 'J2' },
    ]);
    expect(erp.booked).toHaveLength(2);
  });

  it('does not resend when it cannot look, and says which entries never left', async () => {
    const erp = target(() => {
      erp.state.readError = lost();
      throw lost();
    });
    const results = await erp.post([entry('a'), entry('b'), entry('c')]);
    expect(results).toMatchObject([
      { outcome: 'unknown' },
      { outcome: 'unknown' },
      { outcome: 'refused', retryable: true },
    ]);
    expect(erp.state.sends).toBe(1);
  });

  it('waits out a cancelled write before it posts that key again', async () => {
    const cancel = new AbortController();
    const erp = target((batch, commit) => {
      cancel.abort();
      return commitAndLose(30_000)(batch, commit);
    });
    expect(outcomes(await erp.post([entry('a')], { signal: cancel.signal }))).toEqual(['unknown']);
    expect(outcomes(await erp.post([entry('a')]))).toEqual(['already-posted']);
  });

  it('gives up on one batch and goes on with the next', async () => {
    const results = await target(lose, lose, lose).post([entry('a'), entry('b'), entry('c')]);
    expect(outcomes(results)).toEqual(['unknown', 'unknown', 'posted']);
  });

  it('throws only while nothing has been sent', async () => {
    const denied = () => {
      throw new CrossledgerError('authentication', 'Wrong key.', { notProcessed: true });
    };
    await expect(target(denied).post([entry('a')])).rejects.toMatchObject({ code: 'authentication' });
    const results = await target((batch, commit) => commit(batch), denied).post([entry('a'), entry('b'), entry('c')]);
    expect(results[2]).toMatchObject({ outcome: 'refused', retryable: false, problems: [{ code: 'authentication' }] });
  });
});
