import { describe, expect, it } from 'vitest';
import { applyDecisions, decide, draftCorrections, reconcile } from '../src/index.js';
import { entry, ledger, opened, outline, trialBalance } from './books.js';
import { againstBank, banked, booked, itemsOf, statement } from './statements.js';

const outlined = async (...args) => outline(await againstBank(...args));

describe('a line is the unit', () => {
  it("matches each line of a journal that holds a week's bank lines", async () => {
    const lines = ['10.00', '-20.00', '35.00'].map((amount) => ({ account: '1930', amount }));
    const week = { id: 'w', date: '2025-03-14', lines: [...lines, { account: '1510', amount: '-25.00' }] };
    const report = await againstBank([week], [banked('x', '03-10', '10.00'), banked('y', '03-12', '-20.00')]);
    expect(outline(report)).toEqual([
      'w line 1=x matched date-window',
      'w line 2=y matched date-window',
      'w line 3 missing',
    ]);
  });

  it('matches a batch entry by its details, or by its total', async () => {
    const batch = {
      ...banked('b', '03-10', '0.00'),
      lines: ['-10.00', '-20.00'].map((amount) => ({ account: 'FI21', amount })),
    };
    expect(await outlined([booked('p', '03-10', '-10.00'), booked('q', '03-10', '-20.00')], [batch])).toEqual([
      'p=b line 1 matched identical',
      'q=b line 2 matched identical',
    ]);
    expect(await outlined([booked('p', '03-10', '-30.00')], [batch])).toEqual(['p=b matched group']);
  });

  it("groups a day's payments, and a weekend's takings, against one bank line", async () => {
    const run = ['-11.10', '-22.20', '-33.30'].map((amount, i) => booked(`p${i}`, '03-06', amount));
    const takings = ['41.00', '52.50', '63.25'].map((amount, i) => booked(`t${i}`, `03-0${7 + i}`, amount));
    const entries = [banked('x', '03-07', '-66.60'), banked('y', '03-10', '156.75')];
    expect(await outlined([...run, ...takings], entries)).toEqual([
      'p0+p1+p2=x matched group',
      't0+t1+t2=y matched group',
    ]);
  });

  it('only suggests two round amounts that happen to add up', async () => {
    const books = [booked('a', '03-06', '100.00'), booked('b', '03-06', '200.00')];
    expect(await outlined(books, [banked('x', '03-07', '300.00')])).toEqual(['a+b=x suggested group']);
  });

  it('keeps a daily payment in step when the bank is always two days late', async () => {
    const days = [10, 11, 12, 13, 14, 15, 16, 17];
    const report = await againstBank(
      days.map((day) => booked(`a${day}`, `03-${day}`, '9.95')),
      days.map((day) => banked(`x${day}`, `03-${day + 2}`, '9.95')),
      {},
      { dateTolerance: 2 },
    );
    expect(outline(report)).toEqual(days.map((day) => `a${day}=x${day} matched date-window`));
  });

  it('goes by the value date where the books do', async () => {
    const report = await againstBank(
      [booked('a', '03-03', '5.00')],
      [banked('x', '03-06', '5.00', '', { date: '2025-03-03' })],
      {},
      { dateTolerance: 0 },
    );
    expect(report.verdict).toBe('agree');
  });

  it('takes a payment that came back for none', async () => {
    const entries = [banked('x', '03-03', '-80.00', 'Acme'), banked('y', '03-05', '80.00', 'Returned: Acme')];
    expect(await outlined([], entries)).toEqual(['=x+y matched reversal']);
  });
});

describe('references', () => {
  const invoices = [
    booked('a', '03-10', '500.00', { reference: 'INV-1234' }),
    booked('b', '03-10', '500.00', { reference: 'INV-5678' }),
  ];

  // 1234 has the check digit 4, since 4·7 + 3·3 + 2·1 + 1·7 = 46.
  it.each(['Paid inv 1234, thanks', '00000 12344', '12344', 'RF48 1234 4', 'RF4812344'])(
    'finds the invoice in %j',
    async (text) => {
      expect(
        await outlined(
          invoices.toReversed().map((one, i) => ({ ...one, id: 'ab'[i] })),
          [banked('x', '03-11', '500.00', text)],
        ),
      ).toEqual(['b=x matched same-reference', 'a missing']);
    },
  );

  it('groups the invoices that one payment lists', async () => {
    expect(await outlined(invoices, [banked('x', '03-28', '1000.00', 'Invoices 1234 and 5678')])).toEqual([
      'a+b=x matched group',
    ]);
  });

  it('tells equal amounts apart by the counterparty', async () => {
    const to = (code) => [
      { account: '1930', amount: '-70.00' },
      { account: '2440', amount: '70.00', party: { role: 'supplier', code } },
    ];
    const books = opened(
      {},
      [booked('a', '03-10', '0.00', { lines: to('S1') }), booked('b', '03-11', '0.00', { lines: to('S2') })],
      {
        capabilities: { read: ['parties'] },
        parties: async () => [
          { role: 'supplier', code: 'S1', name: 'Acme Oy' },
          { role: 'supplier', code: 'S2', name: 'Bolt Ltd' },
        ],
      },
    );
    const report = await reconcile(books, statement([banked('x', '03-10', '-70.00', 'BOLT LIMITED')]), {
      accounts: ['1930'],
    });
    expect(outline(report)).toEqual(['b=x matched date-window', 'a missing']);
  });

  it('does not agree when the same amount went to another invoice', async () => {
    const books = [booked('p', '03-03', '9.00', { reference: 'INV-1000' }), invoices[0]];
    const entries = [banked('q', '03-03', '9.00', 'INV-1000'), banked('x', '03-10', '500.00', 'INV-9999')];
    expect(await outlined(books, entries)).toEqual(['a=x suggested date-window', 'p=q matched same-reference']);
  });
});

describe('a fee', () => {
  it('that was taken off a payment is one difference', async () => {
    const report = await againstBank(
      [booked('a', '03-10', '1000.00', { reference: 'INV-1234' })],
      [banked('x', '03-12', '985.00', 'INV-1234')],
    );
    expect(report.matches).toMatchObject([{ status: 'different', differences: [{ kind: 'fee', amount: '-15.00' }] }]);
  });

  it('that is booked by itself joins its payment', async () => {
    const books = [booked('a', '03-10', '1000.00', { reference: 'INV-1234' }), booked('f', '03-10', '-15.50')];
    expect(await outlined(books, [banked('x', '03-12', '984.50', 'INV-1234')])).toEqual(['a+f=x matched group']);
  });

  it("that a card company keeps of each day's receipts is found in each payout", async () => {
    const days = [3, 17, 28].map((day) => String(day).padStart(2, '0'));
    const books = days.flatMap((day, i) => [
      booked(`a${day}`, `03-${day}`, `${i + 1}00.00`),
      booked(`b${day}`, `03-${day}`, '100.00'),
    ]);
    const report = await againstBank(
      books,
      days.map((day, i) => banked(`x${day}`, `03-${day}`, `${98 * (i + 2)}.00`, 'Card payout')),
    );
    expect(report.matches.map(({ status, differences: [{ kind, amount }] }) => `${status} ${kind} ${amount}`)).toEqual([
      'different fee -4.00',
      'different fee -6.00',
      'different fee -8.00',
    ]);
  });
});

describe('the statement', () => {
  const books = [
    booked('rent3', '03-01', '-400.00'),
    booked('stale', '03-05', '-77.00'),
    booked('cheque', '03-28', '-250.00'),
    booked('rent4', '04-01', '-400.00'),
  ];
  const march = [banked('r3', '03-02', '-400.00')];
  const april = { from: '04-01', to: '04-30', opening: '-400.00' };

  it('has what is in transit with its age, and what the books lack', async () => {
    const report = await againstBank(books, [...march, banked('fee', '03-31', '-12.00')]);
    expect(report.balances).toMatchObject([{ account: '1930', closing: { left: '-727.00', right: '-412.00' } }]);
    expect(report.statements).toMatchObject([
      {
        date: '2025-03-31',
        bank: 'right',
        items: [
          { group: 'in-transit', side: 'left', amount: '77.00', age: 26 },
          { group: 'in-transit', side: 'left', amount: '250.00', age: 3 },
          { group: 'missing', side: 'right', amount: '-12.00', age: 0 },
        ],
      },
    ]);
    expect(report.verdict).toBe('differ');
  });

  it('clears what was in transit in the next run, and keeps what is still outstanding', async () => {
    const entries = [banked('r4', '04-02', '-400.00'), banked('c', '04-20', '-250.00')];
    const report = await againstBank(books, entries, april);
    expect(itemsOf(report)).toEqual(['missing left stale 77.00']);
    expect(report.statements[0].items[0].age).toBe(56);
    const cleared = await againstBank(books, [...entries, banked('s', '04-29', '-77.00')], april);
    expect(cleared.verdict).toBe('agree');
  });

  it("does not take a second debit for last month's payment, which had cleared", async () => {
    const paid = [booked('a', '03-30', '-60.00', { reference: 'INV-1234' })];
    const report = await againstBank(paid, [banked('x', '04-02', '-60.00', 'INV-1234')], {
      ...april,
      opening: '-60.00',
    });
    expect(itemsOf(report)).toEqual(['missing right x -60.00']);
  });

  it("agrees once last month's charges are booked", async () => {
    const report = await againstBank([booked('fee', '04-03', '-12.00')], [], { ...april, opening: '-12.00' });
    expect([report.verdict, ...outline(report)]).toEqual(['agree', 'fee= matched opening-balance']);
  });

  it('shows a difference from before the range that no entry accounts for', async () => {
    const report = await againstBank([], [], { opening: '5.00' });
    expect([report.verdict, ...itemsOf(report)]).toEqual(['differ', 'opening opening 5.00']);
  });

  it('says when an item cleared, where the statement goes on', async () => {
    const report = await againstBank(
      [books[2]],
      [banked('c', '04-03', '-250.00')],
      { to: '04-30' },
      { to: '2025-03-31' },
    );
    expect(report.statements[0].items).toMatchObject([
      { group: 'in-transit', amount: '250.00', clearedOn: '2025-04-03' },
    ]);
  });

  it("counts a year's opening journal once", async () => {
    const years = [
      entry('o1', '2024-01-01', { 1930: '100.00', 2081: '-100.00' }, { kind: 'opening' }),
      entry('a', '2024-06-01', { 1930: '20.00', 3010: '-20.00' }),
      entry('c', '2024-12-31', { 1930: '-120.00', 2081: '120.00' }, { kind: 'closing' }),
      entry('o2', '2025-01-01', { 1930: '120.00', 2081: '-120.00' }, { kind: 'opening' }),
    ];
    expect((await againstBank(years, [], { opening: '120.00' })).verdict).toBe('agree');
    expect((await againstBank(years, [], { opening: '240.00' })).verdict).toBe('differ');
  });

  it('compares only the movements with a list of journals that has no opening balance', async () => {
    const list = ledger([books[0]], { capabilities: { holdsOnly: 'journals' } });
    const report = await reconcile(list, statement(march, { opening: '5000.00' }), { accounts: ['1930'] });
    expect(report).toMatchObject({ verdict: 'agree', leftOut: ['openingBalances'] });
    expect(report.coverage[0]).toMatchObject({ aspect: 'openingBalances', unchecked: true });
  });

  it('gives no verdict on a statement that misses its own closing balance', async () => {
    const findings = async () => [{ code: 'closing-balance', message: 'It is off.', account: 'FI21' }];
    expect((await againstBank([books[0]], march, { findings })).verdict).toBe('inconclusive');
  });

  it('follows a link by hand, and drafts no corrections for the bank', async () => {
    const report = await againstBank([booked('a', '03-10', '-90.00')], [banked('x', '03-10', '-50.00')]);
    const linked = applyDecisions(report, [decide(report, 'link', { left: ['a'], right: ['x'] })]);
    expect(itemsOf(linked)).toEqual(['different left a 40.00']);
    expect(draftCorrections(linked, { suspenseAccount: '2999' })).toMatchObject({
      journals: [],
      leftOut: [{ reason: 'other-books' }],
    });
  });
});

describe('the account', () => {
  const books = [booked('a', '03-10', '5.00'), booked('b', '03-11', '-7.00')];
  const entries = [banked('x', '03-10', '5.00'), banked('y', '03-12', '-7.00')];

  it('is proposed where none is named, whichever side the statement is', async () => {
    for (const sides of [
      [opened({}, books), statement(entries)],
      [statement(entries), opened({}, books)],
    ]) {
      const report = await reconcile(...sides);
      expect(report).toMatchObject({ verdict: 'agree', statements: [{ account: '1930' }] });
      expect(report.notes).toContainEqual(expect.objectContaining({ code: 'account-proposed', account: '1930' }));
    }
  });

  it('is asked for where none fits', async () => {
    await expect(reconcile(opened({}, books), statement([banked('x', '03-10', '1.23')]))).rejects.toMatchObject({
      message: expect.stringContaining('not clear which account'),
      hint: expect.stringContaining('--account'),
    });
  });

  it('must be in the chart, and on a side with lines', async () => {
    const charted = opened({}, books, {
      capabilities: { read: ['accounts'] },
      accounts: async () => [{ code: '1930' }],
    });
    await expect(reconcile(charted, statement(entries), { accounts: ['1903'] })).rejects.toThrow('has no account 1903');
    await expect(reconcile(trialBalance({ closing: {} }), statement(entries), { accounts: ['1930'] })).rejects.toThrow(
      'only balances',
    );
    await expect(reconcile(charted, charted, { accounts: ['1930='] })).rejects.toThrow('LEFT=RIGHT');
  });

  it("is checked against a system's own balances", async () => {
    const short = opened({}, books, {
      capabilities: { read: ['balances'], filters: { journals: ['date'], balances: ['date'] } },
      balances: async ({ from }) => (from ? [{ account: '1930', amount: '99.00' }] : []),
    });
    expect(await reconcile(short, statement(entries), { accounts: ['1930'] })).toMatchObject({
      verdict: 'inconclusive',
      left: { complete: false },
    });
  });
});
