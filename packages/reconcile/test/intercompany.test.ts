import { negateAmount } from '@crossledger/core';
import { describe, expect, it } from 'vitest';
import { draftCorrections, reconcile } from '../src/index.js';
import { entry, ledger, opened, outline } from './books.js';
import { itemsOf } from './statements.js';

const on = (account, contra) => (id, date, amount, more?) =>
  entry(id, `2025-${date}`, { [account]: amount, [contra]: negateAmount(amount) }, more);
const [ours, theirs] = [on('1660', '3010'), on('2860', '6550')];
const MIRROR = { accounts: ['1660=2860'], mirror: true };
const mirrored = (left, right, options?) => reconcile(ledger(left), ledger(right), { ...MIRROR, ...options });
const ref = (reference, more = {}) => ({ reference, ...more });

const LEFT = [
  ours('inv', '03-03', '4000.00', ref('IC-1')),
  ours('paid', '04-02', '-4000.00', ref('IC-1')),
  ours('inv2', '04-15', '2500.00', ref('IC-2')),
];
const RIGHT = [
  theirs('bill', '03-04', '-4000.00', ref('IC-1')),
  theirs('pay', '04-01', '4000.00', ref('IC-1')),
  theirs('bill2', '04-15', '-2500.00', ref('IC-2')),
];

describe('two companies', () => {
  it('agree when one mirrors the other', async () => {
    expect(await mirrored(LEFT, RIGHT)).toMatchObject({
      verdict: 'agree',
      balances: [{ account: '2860', mappedFrom: ['1660'], closing: { left: '2500.00', right: '2500.00' } }],
    });
  });

  it('show what is in transit apart from what is missing on each side', async () => {
    const left = [...LEFT, ours('late', '04-28', '300.00'), ours('lost', '03-10', '111.00')];
    const report = await mirrored(left, [...RIGHT, theirs('own', '03-20', '-45.00')], { to: '2025-04-30' });
    expect(itemsOf(report)).toEqual([
      'missing left lost -111.00',
      'missing right own 45.00',
      'in-transit left late -300.00',
    ]);
  });

  it('carry an old difference into a later range, with its age', async () => {
    const report = await mirrored([...LEFT, ours('lost', '03-10', '111.00')], RIGHT, {
      from: '2025-04-01',
      to: '2025-04-30',
    });
    expect(report.statements[0].items).toMatchObject([{ key: 'left lost', age: 51 }]);
  });

  it('never pair an invoice with a payment', async () => {
    expect(outline(await mirrored([LEFT[0]], [RIGHT[1]]))).toEqual(['inv missing', 'pay missing']);
    const creditNote = ours('credit', '04-01', '-4000.00', ref('IC-1', { kind: 'sales' }));
    expect(outline(await mirrored([creditNote], [{ ...RIGHT[1], kind: 'bank' }]))).toEqual([
      'credit missing',
      'pay missing',
    ]);
  });

  it('tell a credit note from a payment by their texts', async () => {
    const [credit, paid] = [
      ours('a', '03-10', '-500.00', { description: 'Credit note' }),
      theirs('b', '03-12', '500.00', { description: 'Payment' }),
    ];
    expect(outline(await mirrored([credit], [paid]))).toEqual(['a missing', 'b missing']);
  });

  it('look mirrored also where each payment follows its invoice within days', async () => {
    const left = [ours('inv', '03-10', '500.00'), ours('paid', '03-14', '-500.00')];
    const right = [theirs('bill', '03-10', '-500.00'), theirs('pay', '03-14', '500.00')];
    expect((await mirrored(left, right, { mirror: false })).notes[0].code).toBe('looks-mirrored');
  });

  it('do not let an invoice and its payment cancel where the other side has neither', async () => {
    expect((await mirrored(LEFT, [RIGHT[2]])).unmatched.left).toEqual(['inv', 'paid']);
  });

  it.each([
    ['on one account', { accounts: ['1660=2860'] }],
    ['through a mapping', { mapping: { accounts: { 1660: '2860', 3010: null, 6550: null } } }],
  ])('are told to look mirrored, %s', async (_, options) => {
    const report = await reconcile(ledger(LEFT), ledger(RIGHT), options);
    expect(report.notes.map(({ code }) => code)).toContain('looks-mirrored');
    expect(report.matches.map(({ left, right }) => `${left}=${right}`)).toEqual(['inv=bill', 'inv2=bill2', 'paid=pay']);
    const turned = await reconcile(ledger(LEFT), ledger(RIGHT), { ...options, mirror: true, dateTolerance: 1 });
    expect(turned.agrees).toBe(true);
  });

  it('mirror their opening balances too, and get no corrections', async () => {
    const mapping = { accounts: { 1660: '2860' } };
    const compare = (amount) =>
      reconcile(opened({ 1660: '70.00' }), opened({ 2860: amount }, []), { mapping, mirror: true });
    expect((await compare('-70.00')).verdict).toBe('agree');
    expect((await compare('70.00')).verdict).toBe('differ');
    const report = await reconcile(ledger([ours('a', '03-03', '1.00')]), ledger([]), { mirror: true });
    expect(draftCorrections(report).journals).toEqual([]);
  });
});

describe('two currencies', () => {
  const kept = (currency, journals) => ledger(journals, { company: async () => ({ currency }) });
  const inEuro = (id, date, amount, crowns, more?) => {
    const journal = theirs(id, date, amount, more);
    const lines = journal.lines.map((line) =>
      line.account === '2860' && crowns ? { ...line, foreign: { currency: 'SEK', amount: crowns } } : line,
    );
    return { ...journal, lines };
  };
  const left = kept('SEK', [ours('inv', '03-03', '4000.00')]);
  const bill = inEuro('bill', '03-03', '-360.00', '-4000.00');
  const compare = (right) => reconcile(left, kept('EUR', right), { ...MIRROR, currency: 'SEK' });

  it('are refused without one to compare in', async () => {
    await expect(reconcile(left, kept('EUR', [bill]), MIRROR)).rejects.toMatchObject({
      hint: expect.stringContaining('--currency SEK'),
    });
  });

  it('agree through the foreign amounts, with revaluations apart', async () => {
    const revalued = [
      inEuro('fx1', '03-31', '-4.00', '0.00'),
      inEuro('fx2', '04-30', '1.50', undefined, { description: 'Revaluation' }),
    ];
    const report = await compare([bill, ...revalued, inEuro('bill2', '04-30', '-9.00', '-100.00')]);
    expect(report.currency).toBe('SEK');
    expect(itemsOf(report)).toEqual(['in-transit right bill2 100.00']);
    expect(report.statements[0].revaluations).toMatchObject([
      { id: 'fx1', amount: '4.00' },
      { id: 'fx2', amount: '-1.50' },
    ]);
  });

  it('give no verdict while a line has no amount in that currency', async () => {
    const report = await compare([
      bill,
      inEuro('plain', '03-10', '-50.00', undefined, { description: 'Invoice: property revaluation' }),
    ]);
    expect(report).toMatchObject({
      verdict: 'inconclusive',
      right: { findings: [{ code: 'no-foreign-amount', journal: 'plain' }] },
    });
  });

  it('show one foreign amount at two rates as an exchange difference', async () => {
    const inDollars = (journal, amount) => ({
      ...journal,
      lines: journal.lines.map((line) => ({
        ...line,
        foreign: { currency: 'USD', amount: line.amount.startsWith('-') ? `-${amount}` : amount },
      })),
    });
    const report = await mirrored(
      [inDollars(ours('a', '03-03', '920.00'), '1000.00')],
      [inDollars(theirs('b', '03-05', '-915.00'), '1000.00')],
    );
    expect(itemsOf(report)).toEqual(['exchange left a -5.00']);
  });
});
