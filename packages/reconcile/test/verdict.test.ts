import { describe, expect, it } from 'vitest';
import { applyDecisions, decide, draftCorrections, openPoints, readWhole, reconcile } from '../src/index.js';
import { CHART, compare, entry, ledger, lines, opened, outline, pay } from './books.js';

const CAPITAL = { 1100: '500.00', '0500': '-500.00' };
const aspect = (report, name) => report.coverage.find((one) => one.aspect === name);
const verdictOf = async (...args) => (await reconcile(...args)).verdict;

it('lists each aspect of the books, and has nothing to compare in an empty range', async () => {
  const report = await compare([pay('a', 1)], [pay('x', 1)]);
  expect([report.verdict, report.coverage.map((one) => `${one.aspect} ${one.compared}`)]).toEqual([
    'agree',
    [
      ...['openingBalances true', 'movements true', 'closingBalances true', 'openItems false'],
      ...['parties false', 'dimensions false', 'tax false'],
    ],
  ]);
  expect(await compare([pay('a', 1)], [], { from: '2026-01-01' })).toMatchObject({ verdict: 'empty', agrees: true });
});

describe('opening balances', () => {
  const file = opened(CAPITAL, [pay('a', 1)]);

  it('differ from books that could have them and have none', async () => {
    for (const options of [{}, { from: '2025-01-01' }, { from: '2024-06-01', to: '2025-12-31' }])
      expect(await reconcile(file, ledger([pay('x', 1)]), options)).toMatchObject({ verdict: 'differ', gap: '500.00' });
  });

  it('are left out against a list of journals, or when asked, and the coverage says so', async () => {
    const list = ledger([pay('x', 1)], { capabilities: { holdsOnly: 'journals' } });
    for (const report of [
      await reconcile(file, list),
      await reconcile(file, ledger([pay('x', 1)]), { movementsOnly: true }),
    ]) {
      expect(report).toMatchObject({ verdict: 'agree', leftOut: ['openingBalances'] });
      expect(aspect(report, 'openingBalances')).toMatchObject({ compared: false, unchecked: true });
    }
  });

  it.each([[{}], [{ from: '2025-01-01' }]])("are an ERP's balances on the day before (%j)", async (options) => {
    const history = (amount) =>
      ledger([
        entry('h1', '2023-05-01', { 1100: '200.00', '0500': '-200.00' }),
        entry('h2', '2024-12-31', { 1100: amount, '0500': `-${amount}` }),
        pay('x', 1),
      ]);
    expect(await reconcile(file, history('300.00'), options)).toMatchObject({
      verdict: 'agree',
      unmatched: { right: [] },
    });
    expect(await reconcile(file, history('301.00'), options)).toMatchObject({ verdict: 'differ', gap: '1.00' });
  });

  it('differ from a list of journals in the very layout that has them', async () => {
    const list = { capabilities: { holdsOnly: 'journals' } };
    expect(await verdictOf(opened(CAPITAL, [], list), ledger([], list))).toBe('differ');
  });

  it('are found in a journal of the first day that is called so', async () => {
    const booked = entry('o', '2025-01-01', { 1100: '900.00', '0500': '-900.00' }, { description: 'Opening balance' });
    expect((await reconcile(opened(CAPITAL), ledger([booked]))).causes).toMatchObject([
      { kind: 'opening-balance', amount: '400.00' },
    ]);
  });

  it('follow from the year before and its result', async () => {
    const last = opened(CAPITAL, [entry('s', '2025-05-01', { 1100: '70.00', 8000: '-70.00' })], CHART);
    const next = ledger([], {
      openingBalances: async () =>
        lines({ 1100: '570.00', '0500': '-570.00' }).map((one) => ({ ...one, date: '2026-01-01' })),
    });
    expect(await verdictOf(last, next)).toBe('agree');
  });

  it('count once where an opening journal restates the year before', async () => {
    const erp = ledger([
      entry('h', '2024-05-01', CAPITAL),
      entry('o', '2025-01-01', CAPITAL, { kind: 'opening' }),
      pay('x', 1),
    ]);
    expect(await verdictOf(file, erp)).toBe('agree');
  });

  it("stand against the other side's history when they are an opening journal", async () => {
    const started = ledger([entry('o', '2025-01-01', CAPITAL, { kind: 'opening' }), pay('a', 1)]);
    const erp = ledger([
      entry('h1', '2024-05-01', { 1100: '200.00', '0500': '-200.00' }),
      entry('h2', '2024-06-01', { 1100: '300.00', '0500': '-300.00' }),
      pay('x', 1),
    ]);
    expect(await verdictOf(started, erp)).toBe('agree');
    expect(outline(await reconcile(started, ledger([pay('x', 1)])))).toContain('o missing');
  });

  it('are found in an ordinary journal on the first day, also when one is wrong', async () => {
    const three = { 1100: '500.00', 1300: '70.00', 1600: '-30.00', 1700: '-10.00', '0500': '-530.00' };
    const booked = entry('o', '2025-01-01', { ...three, 1300: '7.00', '0500': '-467.00' });
    const report = await reconcile(opened(three), ledger([booked], { capabilities: { holdsOnly: 'journals' } }));
    expect(report).toMatchObject({ verdict: 'differ', causes: [{ kind: 'opening-balance', amount: '63.00' }] });
  });

  it("hold the earlier years' result, which an ERP leaves on its result accounts", async () => {
    const erp = ledger([entry('h', '2024-05-01', { 1100: '500.00', 8000: '-500.00' }), pay('x', 1)], CHART);
    expect(await reconcile(file, erp)).toMatchObject({
      verdict: 'agree',
      notes: [{ code: 'results-carried' }, { code: 'brought-forward' }],
    });
    expect(await verdictOf(opened({ 1100: '500.00', '0500': '-499.00', 1600: '-1.00' }, [pay('a', 1)]), erp)).toBe(
      'differ',
    );
  });

  it('do not take a balance on a result account for such a result', async () => {
    const erp = ledger([entry('h', '2024-12-31', { 8000: '500.00', '0500': '-500.00' }), pay('x', 1)], CHART);
    expect(await reconcile(file, erp)).toMatchObject({ verdict: 'differ', gap: '500.00' });
  });

  it('do not swallow an entry that one side dates in the year before', async () => {
    const erp = ledger([
      entry('h', '2024-05-01', CAPITAL),
      pay('x', 1, '10.00', { date: '2024-12-30', reference: 'R1' }),
    ]);
    const report = await reconcile(
      opened(CAPITAL, [pay('a', 1, '10.00', { date: '2025-01-02', reference: 'R1' })]),
      erp,
    );
    expect(report).toMatchObject({ verdict: 'differ', gap: '0.00', causes: [{ kind: 'date' }] });
  });
});

describe('a source that misses its own totals', () => {
  const finding = { code: 'closing-balance', message: 'Account 1100 does not close as it says.' };
  const file = (closing, findings = [finding]) =>
    ledger([pay('a', 1)], {
      findings: async () => findings,
      statedBalances: async () => ({ closing: lines({ 1100: closing }) }),
    });

  it('is inconclusive, unless its findings are accepted or something differs', async () => {
    expect(await reconcile(file('-20.00'), ledger([pay('x', 1)]))).toMatchObject({
      verdict: 'inconclusive',
      agrees: false,
    });
    expect(await verdictOf(file('-20.00'), ledger([pay('x', 1)]), { ignoreFindings: true })).toBe('agree');
    expect(await verdictOf(file('-20.00'), ledger([]))).toBe('differ');
    expect(await verdictOf(file('-10.00', [{ ...finding, blocking: false }]), ledger([pay('x', 1)]))).toBe('agree');
  });

  it('differs from one that declares another closing balance, whatever is accepted', async () => {
    const report = await reconcile(file('-20.00'), file('-10.00', []), { ignoreFindings: true });
    expect(report).toMatchObject({
      verdict: 'differ',
      gap: '10.00',
      causes: [{ kind: 'closing-balance', share: '10.00' }],
    });
  });

  it('is never accepted when it is a short read', async () => {
    const short = ledger([pay('a', 1)], {
      capabilities: { read: ['balances'], filters: { journals: [], balances: ['date'] } },
      balances: ledger([pay('a', 1), pay('b', 2)]).balances,
    });
    expect(await verdictOf(ledger([]), short, { ignoreFindings: true })).toBe('inconclusive');
    expect((await readWhole(short)).blocking).toMatchObject([{ code: 'balance-mismatch' }, {}]);
  });
});

describe('open items', () => {
  const owing = (amounts, journals = [pay('a', 1)]) =>
    ledger(journals, {
      capabilities: { read: ['openItems'] },
      openItems: async () =>
        amounts.map((openAmount) => ({ role: 'customer', party: 'C1', amount: '9.00', openAmount })),
    });

  it('make the books differ, and can be explained', async () => {
    const report = await reconcile(owing(['9.00']), owing(['4.00']));
    expect(report).toMatchObject({ verdict: 'differ', gap: '0.00', causes: [{ kind: 'open-item' }] });
    const reviewed = applyDecisions(report, [decide(report, 'explain', openPoints(report)[0], 'Not matched yet')]);
    expect(openPoints(reviewed)).toMatchObject([{ key: 'open-items', decision: { note: 'Not matched yet' } }]);
    expect(draftCorrections(report).journals).toEqual([]);
  });

  it('are counted where only one side has any', async () => {
    const report = await reconcile(owing(['9.00', '4.00']), owing([]));
    expect([report.verdict, aspect(report, 'openItems')]).toMatchObject(['agree', { unchecked: true, count: 2 }]);
  });

  it('count only at the same date', async () => {
    const [ours, theirs] = [owing(['9.00']), owing(['4.00'])];
    expect(await verdictOf(ours, theirs, { to: '2025-03-31' })).toBe('differ');
    expect(await verdictOf(ours, owing(['4.00'], [pay('a', 1), pay('b', 20)]), { to: '2025-03-10' })).toBe('agree');
    expect(await verdictOf(ours, theirs, { copiedAt: ['2025-04-01T10:00:00Z', '2025-04-09T10:00:00Z'] })).toBe('agree');
  });
});

describe('tolerances', () => {
  const sale = (id, date, more = {}) =>
    entry(id, date, { 1300: '900.00', 8000: '-900.00' }, { reference: 'S1', ...more });
  const july = {
    capabilities: { read: ['periods'] },
    periods: async () => [{ year: 2025, number: 1, start: '2025-07-01', end: '2025-07-31' }],
  };
  const across = (from, to, more = {}) =>
    verdictOf(ledger([sale('a', from)], more), ledger([sale('x', to)]), { dateTolerance: 3 });

  it('stop at the end of the fiscal year', async () => {
    expect(await across('2025-12-30', '2026-01-02')).toBe('differ');
    expect(await across('2025-06-30', '2025-07-02')).toBe('agree-within-tolerance');
    expect(await across('2025-06-30', '2025-07-02', july)).toBe('differ');
    const inLastPeriod = sale('a', '2025-06-30', { period: { year: 2024, number: 12 } });
    expect((await compare([inLastPeriod], [sale('x', '2025-07-02')], { dateTolerance: 3 })).verdict).toBe('differ');
  });

  it('state their total, in which opposite amounts do not cancel, and absorb nothing past their limit', async () => {
    const sides = [
      ['10.00', '20.00'],
      ['11.00', '19.00'],
    ].map((amounts) => amounts.map((amount, i) => pay(`j${i}`, i + 1, amount, { reference: `R${i + 1}` })));
    expect(await compare(...sides, { tolerance: '1.00', toleranceTotal: '2.00' })).toMatchObject({
      verdict: 'agree-within-tolerance',
      absorbed: { amount: '2.00', entries: 2, dates: 0 },
    });
    const over = await compare(...sides, { tolerance: '1.00', toleranceTotal: '1.99' });
    expect(over).toMatchObject({ verdict: 'differ', absorbed: { amount: '2.00', overLimit: true } });
    expect(over.matches.map(({ status }) => status)).toEqual(['different', 'different']);
  });
});

describe('the same amount under another text', () => {
  const paid = (...texts) => texts.map((description, i) => pay(`j${i}`, i + 1, `${i + 1}.00`, { description }));
  const TEXTS = ['Paper mill', 'Ink shop', 'Courier', 'Birch Timber and Sons Limited'];

  it('is a suggestion where the other texts agree, until someone accepts it', async () => {
    const report = await compare(paid(...TEXTS), paid(...TEXTS.with(3, 'Private withdrawal')));
    expect(openPoints(report)).toMatchObject([{ status: 'suggested', kinds: ['description'] }]);
    expect(applyDecisions(report, [decide(report, 'accept', openPoints(report)[0])]).verdict).toBe('agree');
  });

  it.each(['BIRCH TIMBER AND SO', 'Paid: Birch Timber and Sons Limited', 'birch timber'])('is not %j', async (text) => {
    expect((await compare(paid(...TEXTS), paid(...TEXTS.with(3, text)))).verdict).toBe('agree');
  });

  it('is found many times over, under a tolerance, and on a part of a payment', async () => {
    const texts = Array.from({ length: 28 }, (_, i) => `Supplier ${i}`);
    const often = await compare(paid(...texts), paid(...texts.map((text, i) => (i < 9 ? 'Private' : text))));
    expect(openPoints(often)).toHaveLength(9);
    const referenced = (amount, description) => [
      ...paid(...TEXTS),
      pay('r', 9, amount, { reference: 'R1', description }),
    ];
    expect(
      (await compare(referenced('7.00', 'Rent'), referenced('7.01', 'Private'), { tolerance: '0.05' })).verdict,
    ).toBe('differ');
    const parts = (...texts) => [
      ...paid(...TEXTS),
      {
        id: 'p',
        date: '2025-03-09',
        lines: texts.map((description) => ({ account: '1600', amount: '5.00', description })),
      },
    ];
    expect((await compare(parts('Ink shop', 'Ink shop'), parts('Ink shop', 'Private'))).verdict).toBe('differ');
  });

  it('is a note where each side has its own wording', async () => {
    expect(await compare(paid(...TEXTS), paid('a', 'b', 'c', 'd'))).toMatchObject({
      verdict: 'agree',
      notes: [{ code: 'texts-left-out' }],
    });
  });
});

it('has nothing to compare when the mapping ignores everything', async () => {
  const mapping = { accounts: { '1000..9999': null } };
  expect((await compare([pay('a', 1)], [pay('x', 1, '5.00')], { mapping })).verdict).toBe('empty');
});

it('finds a line that is dated in another month', async () => {
  const moved = pay('x', 1);
  moved.lines[0].date = '2025-04-02';
  expect((await compare([pay('a', 1)], [moved])).matches).toMatchObject([
    { status: 'different', differences: [{ kind: 'date', account: '4100', left: '2025-03-01', right: '2025-04-02' }] },
  ]);
});

it('gives ignored accounts their amounts, and lines the account that they were booked on', async () => {
  const left = [entry('a', '2025-03-01', { 4100: '7.00', 9900: '3.00', 1100: '-10.00' })];
  const report = await compare(left, [], { mapping: { accounts: { 4100: '5010', 9900: null } } });
  expect(report).toMatchObject({
    ignored: [{ kind: 'account', code: '9900', left: '3.00', right: '0.00', difference: '-3.00' }],
    bookedOn: { a: ['1100', '4100'] },
    balances: [{ account: '1100' }, { account: '5010', mappedFrom: ['4100'] }],
  });
});

it('judges a stored report without a verdict by what it left out', async () => {
  const { verdict: _, coverage: __, ...stored } = await compare([pay('a', 1)], [pay('x', 1)]);
  const cutOff = { ...stored, left: { ...stored.left, findings: [{ code: 'control-total', message: 'Short.' }] } };
  expect(applyDecisions(cutOff, [])).toMatchObject({ verdict: 'inconclusive', agrees: false });
  expect(aspect(applyDecisions({ ...stored, leftOut: ['openingBalances'] }, []), 'openingBalances').unchecked).toBe(
    true,
  );
});

it('brings forward what is before the range, and not the journals of its first day', async () => {
  const report = await compare([pay('a', 1), pay('b', 20, '7.00')], [pay('x', 1), pay('y', 20, '7.00')], {
    from: '2025-03-20',
    broughtForward: true,
  });
  expect(report.balances[1]).toMatchObject({
    account: '4100',
    left: '7.00',
    opening: { left: '10.00' },
    closing: { left: '17.00' },
  });
});

it('does not agree on balances that differ, even if every entry is matched', async () => {
  const report = await compare([pay('a', 1), pay('b', 9, '7.00')], [pay('x', 1)]);
  const [row] = (await compare([pay('a', 1)], [pay('x', 1, '10.01')])).balances;
  const { verdict: _, ...stored } = {
    ...report,
    unmatchedReasons: [],
    unmatched: { left: [], right: [] },
    balances: [row],
  };
  expect(applyDecisions(stored, [])).toMatchObject({ verdict: 'differ', matches: [{ status: 'matched' }] });
});
