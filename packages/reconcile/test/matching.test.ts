import { createMockLedger } from '@crossledger/mock';
import { describe, expect, it } from 'vitest';
import { reconcile } from '../src/index.js';
import { compare, ledger, lines, outline, outlineOf, pay } from './books.js';

const ref = (reference) => ({ reference });

describe('one against one', () => {
  it('leaves two of four copies against two', async () => {
    expect(
      await outlineOf(
        [...'abcd'].map((id) => pay(id, 1)),
        [pay('x', 1), pay('y', 1)],
      ),
    ).toEqual(['a=x matched identical', 'b=y matched identical', 'c duplicate', 'd duplicate']);
  });

  it('follows the posting marker to a journal that was changed', async () => {
    const target = createMockLedger({ journals: [] });
    await target.post([{ key: 'a', draft: pay('a', 20, '75.00') }]);
    expect((await reconcile(ledger([pay('a', 1)]), target)).matches).toMatchObject([
      { status: 'different', rule: 'marker' },
    ]);
  });

  it('pairs exact twins before a nearer reference or date can take them', async () => {
    expect(await outlineOf([pay('a', 10), pay('b', 11)], [pay('x', 11)])).toEqual([
      'b=x matched identical',
      'a missing',
    ]);
  });

  it('gives each reference its own twin, however it is spelt', async () => {
    const left = [pay('a', 1, '5.00', ref('INV-2')), pay('b', 1, '5.00', ref('inv 1'))];
    const right = [pay('x', 1, '5.00', ref('INV-1')), pay('y', 1, '5.00', ref('INV-2'))];
    expect(await outlineOf(left, right)).toEqual(['a=y matched identical', 'b=x matched identical']);
  });

  it.each(['', ' ', '-', '0', 'n/a'])('matches nothing on the reference %j', async (reference) => {
    expect(await outlineOf([pay('a', 1, '5.00', { reference })], [pay('x', 20, '81.00', { reference })])).toEqual([
      'a missing',
      'x missing',
    ]);
  });

  it('does not take a payment for the invoice with its reference', async () => {
    const invoice = pay('a', 1, '5.00', { reference: 'I1', lines: lines({ 1300: '5.00', 8000: '-5.00' }) });
    const payment = pay('x', 9, '5.00', { reference: 'I1', lines: lines({ 1100: '5.00', 1300: '-5.00' }) });
    expect(await outlineOf([invoice], [payment])).toEqual(['a missing', 'x missing']);
  });

  it('does not decide on two invoice numbers at one price, where the systems share their numbers', async () => {
    const shared = (id) => pay(id, 1, '7.00', ref('I1'));
    const report = await compare(
      [shared('a'), pay('b', 2, '5.00', ref('I2'))],
      [shared('x'), pay('y', 2, '5.00', ref('I3'))],
    );
    expect(report.matches[1]).toMatchObject({
      status: 'suggested',
      differences: [{ kind: 'reference', left: 'I2', right: 'I3' }],
    });
  });

  it('finds the same content within the window, and not past it', async () => {
    const others = (side) => [pay(`${side}9`, 28)];
    expect(await outlineOf([pay('a', 10)], [pay('x', 12)])).toEqual(['a=x different date-window']);
    expect(await outlineOf([pay('a', 10), ...others('l')], [pay('x', 12), ...others('r')], { window: 1 })).toContain(
      'a missing',
    );
  });

  it.each([
    [{}, 5],
    [{}, 20],
    [{ reference: 'RENT' }, 5],
    [{ description: 'Cleaning' }, 20],
  ])("never takes last week's payment (%j, window %i)", async (more, window) => {
    const weeks = (side, days) => days.map((day) => pay(`${side}${day}`, day, '50.00', more));
    const report = await compare(weeks('l', [1, 8, 15, 29]), weeks('r', [1, 8, 22, 29]), { window });
    expect(report.unmatched).toEqual({ left: ['l15'], right: ['r22'] });
  });

  it('follows a weekly payment that the other side books two days later', async () => {
    const weeks = (side, days) => days.map((day, i) => pay(`${side}${i}`, day));
    expect(await outlineOf(weeks('l', [1, 8, 15]), weeks('r', [3, 10, 17]))).toEqual(
      [0, 1, 2].map((i) => `l${i}=r${i} different date-window`),
    );
  });

  it('suggests, with the alternative, when two candidates are equally good', async () => {
    const byDate = await compare([pay('a', 10)], [pay('x', 9), pay('y', 11)]);
    expect(byDate.matches).toMatchObject([{ status: 'suggested', right: ['x'], alternatives: { right: ['y'] } }]);
    const byAmount = await compare([pay('a', 10)], [pay('x', 10, '10.01'), pay('y', 10, '9.99')]);
    expect(byAmount.matches).toMatchObject([
      { status: 'suggested', rule: 'near-miss', alternatives: { right: ['y'] } },
    ]);
  });

  it('keeps apart entries whose texts speak against them', async () => {
    const text = (description) => ({ description });
    expect(await outlineOf([pay('a', 1, '5.00', text('Stamps'))], [pay('x', 1, '81.00', text('Paper'))])).toEqual([
      'a missing',
      'x missing',
    ]);
  });
});

describe('one against several', () => {
  it('finds a split entry and merged entries', async () => {
    const [whole, parts] = [[pay('a', 1, '100.00')], [pay('x', 1, '60.00'), pay('y', 1, '40.00'), pay('z', 1, '7.00')]];
    expect(await outlineOf(whole, parts)).toEqual(['a=x+y matched group', 'z missing']);
    expect(await outlineOf(parts, whole)).toEqual(['x+y=a matched group', 'z missing']);
  });

  it('finds a split whose first part alone has the reference', async () => {
    expect(
      await outlineOf([pay('a', 1, '100.00', ref('I1'))], [pay('x', 1, '60.00', ref('I1')), pay('y', 1, '40.00')]),
    ).toEqual(['a=x+y matched group']);
  });

  it('finds a split over a clearing account by its reference', async () => {
    const step = (id, amounts) => pay(id, 1, '0.00', { reference: 'I1', lines: lines(amounts) });
    const steps = [step('x', { 4100: '10.00', 2000: '-10.00' }), step('y', { 2000: '10.00', 1100: '-10.00' })];
    expect(await outlineOf([pay('a', 1, '10.00', ref('I1'))], steps)).toEqual(['a=x+y matched group']);
  });

  const sales = Array.from({ length: 40 }, (_, i) => pay(`s${i}`, 3, `${100 + i}.00`));

  it('finds the summary of a day, and that of a month', async () => {
    // 40 × 100 + (0 + 1 + … + 39)
    expect((await compare(sales, [pay('day', 3, '4780.00')])).agrees).toBe(true);
    const spread = sales.map((sale, i) => ({ ...sale, date: pay('', 1 + (i % 28)).date }));
    expect((await compare(spread, [pay('month', 31, '4780.00')])).agrees).toBe(true);
  });

  it('names the one sale that a summary lacks', async () => {
    expect((await compare(sales, [pay('day', 3, '4663.00')])).unmatched).toEqual({ left: ['s17'], right: [] });
  });

  it('suggests when two sets add up', async () => {
    const parts = ['60.00', '40.00', '70.00', '30.00'].map((amount, i) => pay(`p${i}`, 1, amount));
    expect((await compare([pay('a', 1, '100.00')], parts)).matches).toMatchObject([
      { status: 'suggested', rule: 'group' },
    ]);
  });

  it('says when it stopped searching', async () => {
    const many = Array.from({ length: 300 }, (_, i) => pay(`p${i}`, 1, `${2 * (i + 1)}.00`));
    const report = await compare([pay('a', 1, '9001.00')], many);
    expect(report.notes).toContainEqual({ code: 'search-stopped', message: expect.stringContaining('groups') });
    expect(outline(report)).toContain('a missing');
  });
});

describe('look-alikes', () => {
  it('do not steal from summaries that are booked a day later', async () => {
    const sales = [10, 20, 30, 15, 25, 45].map((amount, i) => pay(`s${i}`, i < 3 ? 10 : 11, `${amount}.00`));
    expect(await outlineOf(sales, [pay('x', 11, '60.00'), pay('y', 12, '85.00')])).toEqual([
      's0+s1+s2=x matched group',
      's3+s4+s5=y matched group',
    ]);
  });

  it('lose to a text that each side has once', async () => {
    const orders = (side, day) => [1, 2].map((n) => pay(side + n, day + n, '99.00', { description: `Order ${n}` }));
    expect(await outlineOf(orders('l', 9), orders('r', 10))).toEqual([
      'l1=r1 different date-window',
      'l2=r2 different date-window',
    ]);
  });

  it.each([
    ['other numbers of one series', [pay('a', 1, '9.00', ref('INV-1'))], [pay('x', 1, '9.00', ref('INV-2'))]],
    [
      'a sum of other invoices',
      [pay('a', 1, '9.00', ref('INV-1'))],
      [pay('x', 1, '5.00', ref('INV-2')), pay('y', 1, '4.00', ref('INV-3'))],
    ],
    [
      'another text on another day',
      [pay('a', 1, '9.00', { description: 'Rent' })],
      [pay('x', 3, '9.00', { description: 'Fuel' })],
    ],
    [
      'one reference on other money, weeks later',
      [pay('a', 1, '9.00', ref('1001'))],
      [pay('x', 30, '8731.20', ref('1001'))],
    ],
  ])('are only suggested: %s', async (_, left, right) => {
    expect((await compare(left, right)).matches).toMatchObject([{ status: 'suggested' }]);
  });

  it('include entries that net to nothing, on other accounts', async () => {
    const wash = (id, account) =>
      pay(id, 1, '0.00', {
        lines: [
          { account, amount: '5.00' },
          { account, amount: '-5.00' },
        ],
      });
    expect((await compare([wash('a', '1300')], [wash('x', '4000')])).agrees).toBe(false);
  });

  it('do not hide a summary that is a cent out', async () => {
    const sales = [1, 2, 3, 4, 5].map((n) => pay(`s${n}`, 1, `${n}0.00`));
    expect((await compare(sales, [pay('x', 1, '150.01')])).matches).toMatchObject([
      { rule: 'group', differences: [{ kind: 'rounding' }, {}] },
    ]);
  });
});
