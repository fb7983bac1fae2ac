import { createMockLedger } from '@crossledger/mock';
import { expect, it } from 'vitest';
import { applyDecisions, decide, draftCorrections, openPoints, reconcile } from '../src/index.js';
import { compare, ledger, lines, outline, pay } from './books.js';

const ids = (left, right) => ({ left: [...left], right: [...right] });
const LEFT = [pay('a', 10), pay('b', 25, '70.00')];
const RIGHT = [pay('x', 9), pay('y', 11), pay('z', 1, '30.00'), pay('w', 2, '41.00')];

it('accepts, rejects, links one to several, and explains', async () => {
  const report = await compare(LEFT, RIGHT);
  const after = (...decisions) =>
    outline(
      applyDecisions(
        report,
        decisions.map((one) => decide(report, ...one)),
      ),
    );
  expect(after(['accept', ids('a', 'x')])).toContain('a=x different date-window');
  expect(after(['unlink', ids('a', 'x')])).toEqual(expect.arrayContaining(['a missing', 'x missing']));
  expect(after(['link', ids('a', 'y')])).toEqual(expect.arrayContaining(['a=y different by-hand', 'x missing']));

  const linked = applyDecisions(report, [
    decide(report, 'link', ids('b', 'zw')),
    decide(report, 'explain', ids('b', 'zw'), 'A fee'),
  ]);
  expect(openPoints(linked).find(({ key }) => key === 'left b')).toMatchObject({
    amount: '1.00',
    decision: { note: 'A fee' },
  });
  expect(linked.gap).toBe(report.gap);
});

it('lets a decision lapse when its journal changes or comes to agree, and passes it by in another range', async () => {
  const decisions = [decide(await compare(LEFT, RIGHT), 'explain', ids('b', ''), 'Known')];
  const review = async (left, right, options?) => applyDecisions(await compare(left, right, options), decisions).review;
  expect(await review(LEFT, [])).toMatchObject({ decisions: { 'left b': { note: 'Known' } }, lapsed: [] });
  expect(await review([pay('b', 25, '71.00')], [])).toMatchObject({ decisions: {}, lapsed: [{ reason: 'changed' }] });
  expect((await review(LEFT, LEFT)).lapsed).toMatchObject([{ reason: 'settled' }]);
  expect(await review(LEFT, [], { to: '2025-03-20' })).toBeUndefined();
});

it('drafts corrections that close the gap, are recognised afterwards, and can be corrected again', async () => {
  const ref = (reference) => ({ reference });
  const left = [pay('a', 1, '5.00', ref('A')), pay('b', 2, '7.00', ref('B')), pay('c', 3, '9.00', ref('C'))];
  const target = createMockLedger({
    journals: [pay('x', 1, '5.50', ref('A')), pay('y', 3, '9.00', ref('C')), pay('z', 3, '9.00', ref('C'))],
  });
  const correct = async () => {
    const { journals } = draftCorrections(await reconcile(ledger(left), target));
    return (await target.post(journals.map((draft) => ({ key: draft.id, draft })))).map(({ outcome }) => outcome);
  };
  expect(await correct()).toEqual(['posted', 'posted', 'posted']);
  expect(await reconcile(ledger(left), target)).toMatchObject({ agrees: true, gap: '0.00' });
  expect(await correct()).toEqual([]);
  left[0] = pay('a', 1, '6.00', ref('A'));
  expect(await correct()).toEqual(['posted']);
  expect((await reconcile(ledger(left), target)).agrees).toBe(true);
});

it('drafts nothing unbalanced, unless it is given a suspense account', async () => {
  const report = await compare([pay('a', 1, '0.00', { lines: lines({ 1910: '5.00' }) })], []);
  expect(draftCorrections(report)).toMatchObject({ journals: [], leftOut: [{ reason: 'unbalanced' }] });
  expect(draftCorrections(report, { suspenseAccount: '2999' }).journals[0].lines).toMatchObject(
    lines({ 1910: '5.00', 2999: '-5.00' }),
  );
});
