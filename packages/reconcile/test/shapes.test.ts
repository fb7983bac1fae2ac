import { describe, expect, it } from 'vitest';
import { applyDecisions, decide, draftCorrections, openPoints, reconcile } from '../src/index.js';
import { compare, entry, ledger, outline, outlineOf } from './books.js';

const move = (id, date, debit, credit, amount, description?, more = {}) =>
  entry(
    id,
    `2025-${date}`,
    { [debit]: amount, [credit]: `-${amount}` },
    { ...(description && { description }), ...more },
  );
const sale = (id, date, amount, more = {}) => move(id, date, '1580', '3050', amount, `Order ${id}`, more);
const summary = (id, date, amount) => move(id, date, '1580', '3050', amount, 'Takings');
const sum = (journals) => journals.reduce((total, { lines }) => total + Number(lines[0].amount), 0).toFixed(2);
const open = (report) => openPoints(report).filter(({ status }) => status !== 'matched');
const two = (number) => String(number).padStart(2, '0');

const named = (names) => ({
  capabilities: { read: ['accounts', 'balances'] },
  accounts: async () => Object.entries(names).map(([code, name]) => ({ code, name })),
});

/** Four orders in each month, none at the price of another. */
const ORDERS = Array.from({ length: 24 }, (_, n) =>
  sale(`o${two(n)}`, `${two(1 + Math.floor(n / 4))}-${two(3 + 7 * (n % 4))}`, `${101 + n * n}.${two(n * 3)}`),
);

describe('summaries', () => {
  it('may be of quarters', async () => {
    const report = await compare(ORDERS, [
      summary('q1', '03-31', sum(ORDERS.slice(0, 12))),
      summary('q2', '06-30', sum(ORDERS.slice(12))),
    ]);
    expect(report.matches.map(({ left, status }) => [left.length, status])).toEqual([
      [12, 'matched'],
      [12, 'matched'],
    ]);
  });

  it('may come at their own intervals, and one that is short names its order', async () => {
    const summaries = [0, 3, 6, 9, 12, 15, 18, 21].map((at) => {
      const parts = ORDERS.slice(at, at + 3);
      return summary(`s${at}`, parts[2].date.slice(5), sum(parts.filter(({ id }) => id !== 'o10')));
    });
    expect(open(await compare(ORDERS, summaries))).toMatchObject([
      {
        left: ['o09', 'o10', 'o11'],
        right: ['s9'],
        status: 'different',
        kinds: ['missing'],
        remainderOf: { left: ['o10'] },
      },
    ]);
  });

  it.each([
    ['duplicate', (amount) => 2 * amount],
    ['reversed-sign', (amount) => -amount],
    ['swapped-digits', () => 216.15],
  ])('name the part whose fault is %s', async (kind, change) => {
    const booked = ORDERS.map((one) =>
      one.id === 'o05' ? { lines: [{ amount: change(Number(one.lines[0].amount)) }] } : one,
    );
    const summaries = [0, 1, 2, 3, 4, 5].map((n) =>
      summary(`s${n}`, `${two(n + 1)}-28`, sum(booked.slice(4 * n, 4 * n + 4))),
    );
    expect(open(await compare(ORDERS, summaries))).toMatchObject([{ kinds: [kind], remainderOf: { left: ['o05'] } }]);
  });

  it('settle the notes on their parts', async () => {
    const parts = ORDERS.slice(0, 12);
    const note = decide(await compare(parts, []), 'explain', { left: ['o01'], right: [] }, 'In the total.');
    const report = applyDecisions(await compare(parts, [summary('q', '03-31', sum(parts))]), [note]);
    expect([report.verdict, report.review.lapsed[0].reason]).toEqual(['agree', 'settled']);
  });

  it('that are booked twice are duplicates', async () => {
    const summaries = [0, 1, 2, 3, 4, 5].map((n) =>
      summary(`s${n}`, `${two(n + 1)}-28`, sum(ORDERS.slice(4 * n, 4 * n + 4))),
    );
    const report = await compare(ORDERS, [...summaries, { ...summaries[2], id: 'twice' }]);
    expect(open(report)).toMatchObject([{ right: ['twice'], kinds: ['duplicate'] }]);
  });

  it('that fall in the next year differ', async () => {
    const december = ORDERS.slice(0, 6).map((one, n) => ({ ...one, date: `2024-12-1${n}` }));
    expect(open(await compare(december, [summary('s', '01-01', sum(december))]))).toMatchObject([{ kinds: ['date'] }]);
  });

  it('may be on both sides, at different intervals', async () => {
    const every = (count, prefix) =>
      Array.from({ length: 24 / count }, (_, n) => {
        const parts = ORDERS.slice(count * n, count * (n + 1));
        return summary(`${prefix}${two(n)}`, parts.at(-1).date.slice(5), sum(parts));
      });
    const report = await compare(every(2, 'a'), every(3, 'b'));
    expect([report.verdict, report.matches.length]).toEqual(['agree', 4]);
  });
});

describe('interim accounts', () => {
  const payments = ['10.00', '25.50', '31.75'].map((amount, n) =>
    move(`p${n}`, '03-07', '2440', '1930', amount, 'Payment', { reference: `B-${n + 1}` }),
  );
  const viaInterim = (one) => ({
    ...one,
    id: `x${one.id}`,
    lines: one.lines.map((line) => (line.account === '1930' ? { ...line, account: '1799' } : line)),
  });

  it('may be cleared by one bank line for a whole run', async () => {
    const report = await compare(payments, [
      ...payments.map(viaInterim),
      move('bank', '03-10', '1799', '1930', '67.25', 'Run'),
    ]);
    expect(outline(report)).toEqual(['p0+p1+p2=bank+xp0+xp1+xp2 matched interim']);
    expect(draftCorrections(report).journals).toEqual([]);
  });

  it('do not hide two wrong payments in a run that adds up', async () => {
    const [a, b, c] = payments;
    const swapped = [{ ...a, lines: b.lines }, { ...b, lines: a.lines }, c].map(viaInterim);
    const report = await compare(payments, [...swapped, move('bank', '03-10', '1799', '1930', '67.25', 'Run')]);
    expect(report.verdict).toBe('differ');
  });

  it('do not hide another payee', async () => {
    const diverted = { ...viaInterim(payments[0]), description: 'Private withdrawal' };
    const right = [diverted, move('bank', '03-08', '1799', '1930', '10.00', 'Bank'), ...payments.slice(1)];
    expect(open(await compare(payments, right))).toMatchObject([{ status: 'suggested', kinds: ['description'] }]);
  });

  it('may be on both sides', async () => {
    const through = (account, id) => [
      move(`${id}1`, '03-07', '2440', account, '10.00', 'Payment'),
      move(`${id}2`, '03-08', account, '1930', '10.00', 'Bank'),
    ];
    expect(await outlineOf(through('1798', 'a'), through('1799', 'x'))).toEqual(['a1+a2=x1+x2 matched interim']);
  });

  it('may follow each other', async () => {
    const right = [
      viaInterim(payments[0]),
      move('y', '03-08', '1799', '1798', '10.00', 'Sent'),
      move('z', '03-09', '1798', '1930', '10.00', 'Bank'),
    ];
    expect(await outlineOf([payments[0]], right)).toEqual(['p0=xp0+y+z matched interim']);
  });

  it('stay open while the money has not left them', async () => {
    const report = await compare([payments[0]], [viaInterim(payments[0])]);
    expect(open(report)).toMatchObject([{ kinds: ['other-account'] }]);
  });

  it.each([
    ['Service sales', '03-30', '04-02'],
    ['Loan from a director', '03-03', '03-26'],
  ])('are not %s from %s to %s', async (name, first, last) => {
    const right = [move('x', first, '2440', '1799', '10.00'), move('y', last, '1799', '1930', '10.00')];
    const report = await reconcile(
      ledger([move('p', first, '2440', '1930', '10.00')]),
      ledger(right, named({ 1799: name })),
    );
    expect(report.verdict).toBe('differ');
  });

  it('are not folded across the end of a year', async () => {
    const paid = { ...payments[0], date: '2024-12-31' };
    expect((await compare([paid], [viaInterim(paid), move('bank', '01-02', '1799', '1930', '10.00')])).verdict).toBe(
      'differ',
    );
  });
});

describe('reversals', () => {
  const accrual = move('a', '03-31', '6990', '2990', '600.00', 'Accrual');

  it('in a later month are one difference, and need no correction', async () => {
    const report = await compare([], [accrual, move('b', '04-01', '2990', '6990', '600.00', 'Reversal: Accrual')]);
    expect(outline(report)).toEqual(['=a+b different reversal']);
    expect(draftCorrections(report).journals).toEqual([]);
  });

  it('in a later period of the same month differ', async () => {
    const inPeriod = (journal, number) => ({ ...journal, period: { year: 2025, number } });
    const reversal = move('b', '03-31', '2990', '6990', '600.00', 'Reversal: Accrual');
    expect(open(await compare([], [inPeriod(accrual, 3), inPeriod(reversal, 4)]))).toMatchObject([
      { kinds: ['period'], amount: '600.00' },
    ]);
  });

  it('are not entries that move money between parties', async () => {
    const owed = (id, amount, code) => {
      const { lines, ...rest } = entry(
        id,
        '2025-03-03',
        { 1510: amount, 3010: `${-amount}.00` },
        { description: 'Sale' },
      );
      return { ...rest, lines: [{ ...lines[0], party: { role: 'customer', code } }, lines[1]] };
    };
    expect(await outlineOf([], [owed('a', '50.00', 'P'), owed('b', '-50.00', 'Q')])).toEqual([
      'a missing',
      'b missing',
    ]);
  });

  it('stay open where both sides have them, with other amounts', async () => {
    const both = (amount) => [
      move('a', '03-03', '6990', '2990', amount, 'Fee', { reference: 'F-1' }),
      move('b', '03-09', '2990', '6990', amount, 'Reversal: Fee', { reference: 'F-1' }),
    ];
    expect(open(await compare(both('60.00'), both('75.00')))).toHaveLength(2);
  });
});

describe('closings', () => {
  const year = [move('a', '05-14', '1930', '3010', '900.00'), move('b', '06-20', '5010', '1930', '250.00')];
  const closing = entry('c', '2025-12-31', { 3010: '900.00', 5010: '-250.00', 2099: '-650.00' }, { kind: 'closing' });
  const chart = {
    capabilities: { read: ['accounts', 'balances'] },
    accounts: async () => [
      ...['3010', '5010'].map((code) => ({ code, type: 'profit-and-loss' })),
      { code: '2099', type: 'balance-sheet', name: 'Tilikauden tulos' },
    ],
  };

  it('may be a voucher with one side, for the result', async () => {
    const result = (amount) =>
      reconcile(ledger(year), ledger([...year, entry('c', '2025-12-31', { 2099: amount })], chart));
    expect(outline(await result('-650.00'))).toContain('=c matched closing');
    expect(outline(await result('-600.00'))).toContain('c missing');
  });

  it('do not take in an adjustment that is marked as one', async () => {
    const adjustment = move('d', '12-31', '5010', '1700', '40.00', undefined, { kind: 'closing' });
    const after = entry('c', '2025-12-31', { 3010: '900.00', 5010: '-290.00', 2099: '-610.00' }, { kind: 'closing' });
    expect(open(await compare(year, [...year, adjustment, after]))).toMatchObject([{ right: ['d'], amount: '40.00' }]);
  });

  it.each([
    ['the bank', { 3010: '900.00', 5010: '-250.00', 1930: '-650.00' }],
    ['a loan', { 3010: '900.00', 5010: '-250.00', 2890: '-650.00' }],
  ])('are none when they take the result to %s', async (_, amounts) => {
    const right = ledger(
      [...year, entry('c', '2025-12-31', amounts, { kind: 'closing' })],
      named({ 2890: 'Loan from a director' }),
    );
    expect(outline(await reconcile(ledger(year), right))).toContain('c missing');
  });

  it('differ when they take the result to different accounts', async () => {
    const other = entry('c', '2025-12-31', { 3010: '900.00', 5010: '-250.00', 2091: '-650.00' }, { kind: 'closing' });
    expect((await compare([...year, closing], [...year, other])).verdict).toBe('differ');
  });
});

describe('a cut-over', () => {
  const owed = (code, amount) => ({ account: '1510', amount, party: { role: 'customer', code } });
  const invoice = (code, amount) => ({
    id: code,
    date: '2024-12-04',
    lines: [owed(code, amount), { account: '3010', amount: `-${amount}` }],
  });
  const old = ledger([invoice('P', '700.00'), invoice('Q', '1200.00'), ORDERS[0]], named({ 3010: 'Sales' }));
  const opening = (...owing) =>
    ledger(
      [
        {
          id: 'x',
          date: '2025-01-01',
          description: 'Opening balance',
          lines: [...owing, { account: '2099', amount: '-1900.00' }],
        },
        ORDERS[0],
      ],
      named({ 2099: 'Retained earnings' }),
    );

  it("may have last year's result in equity", async () => {
    expect((await reconcile(old, opening(owed('P', '700.00'), owed('Q', '1200.00')))).verdict).toBe('agree');
  });

  it('differs when it swaps two customers', async () => {
    const report = await reconcile(old, opening(owed('P', '1200.00'), owed('Q', '700.00')));
    expect(open(report)).toMatchObject([{ right: ['x'], kinds: ['party'] }]);
  });
});

it('finds a period that is out of step across two fiscal years', async () => {
  const inPeriods = (shift) =>
    ORDERS.map((one, n) => ({ ...one, period: { year: 2025, number: Math.floor(n / 4) + 1 + shift(n) } }));
  const report = await compare(
    inPeriods(() => 0),
    inPeriods((n) => (n === 5 ? 4 : 3)),
  );
  expect(open(report)).toMatchObject([{ left: ['o05'], kinds: ['period'] }]);
});

it.each([
  ['behind a prefix', (n) => ({ reference: `SAL/2025/${n}` })],
  ['inside a text', (n) => ({ description: `Paid by card, invoice ${n} of 2025` })],
])('finds a reference %s', async (_, naming) => {
  const left = [1001, 1002].map((n) =>
    move(`l${n}`, '03-03', '1930', '1510', '50.00', undefined, { reference: `INV-${n}` }),
  );
  const right = [
    move('x', '03-20', '1930', '1510', '50.00', undefined, naming(1002)),
    move('y', '03-21', '1930', '1510', '50.00', undefined, naming(1001)),
  ];
  expect(await outlineOf(left, right)).toEqual([
    'l1001=y different same-reference',
    'l1002=x different same-reference',
  ]);
});

it('gathers like differences, names their remedy, and ranks a smaller real error above them', async () => {
  const bill = (n, lines) => ({ id: `b${n}`, date: `2025-03-1${n}`, reference: `B-${n}`, lines });
  const payable = { account: '2440', amount: '-1000.00' };
  const net = [0, 1, 2, 3, 4].map((n) =>
    bill(n, [{ account: '6540', amount: '800.00' }, { account: '2641', amount: '200.00' }, payable]),
  );
  const gross = [0, 1, 2, 3, 4].map((n) =>
    bill(n, [{ account: '6540', amount: '1000.00', tax: { amount: '200.00' } }, payable]),
  );
  const left = [...net, sale('lost', '03-01', '5.00')];
  const report = await compare(left, gross);
  expect(report.patterns).toMatchObject([
    { message: '5 entries are gross in the right side.', amount: '1000.00', remedy: '--gross right' },
  ]);
  expect(openPoints(report)[0].left).toEqual(['lost']);
  expect(open(await compare(left, gross, { gross: 'right' }))).toHaveLength(1);
});

it('drafts no corrections that would undo each other', async () => {
  const report = await compare([sale('a', '01-10', '70.00')], [move('b', '09-10', '1580', '3050', '70.00', 'Other')]);
  expect(draftCorrections(report)).toMatchObject({
    journals: [],
    leftOut: [{ reason: 'cancels' }, { reason: 'cancels' }],
  });
});

it('lets other work run while it matches, and stops when it is cancelled', async () => {
  const controller = new AbortController();
  const openItems = async () => {
    setImmediate(() => controller.abort());
    return [];
  };
  const last = { openItems, capabilities: { read: ['openItems'] } };
  await expect(reconcile(ledger(ORDERS), ledger(ORDERS, last), { signal: controller.signal })).rejects.toMatchObject({
    code: 'aborted',
  });
});
