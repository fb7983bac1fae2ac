import { describe, expect, it } from 'vitest';
import { draftMapping, journalMapper, parseMapping } from '../src/index.js';
import { compare, entry, ledger, lines, outline, pay } from './books.js';

const accountsAfter = (accounts, ...codes) =>
  journalMapper({ accounts })(
    pay('a', 1, '1.00', { lines: codes.map((account) => ({ account, amount: '1.00' })) }),
  ).lines.map(({ account }) => account);

it('lets a code beat a range, and a range beat one around it', () => {
  const accounts = { '4000..4999': 'costs', '4100..4199': 'housing', 4110: 'rent', 4999: null };
  expect(accountsAfter(accounts, '4000', '4100', '4110', '4999', '41000', 'constructor')).toEqual([
    'costs',
    'housing',
    'rent',
    '41000',
    'constructor',
  ]);
});

it.each([
  [{ accounts: { '1..5': 'a', '3..9': 'b' } }, /1\.\.5 and 3\.\.9 overlap/],
  [{ accounts: { '9..1': 'a' } }, /ends before it starts/],
  [{ accounts: { 1300: 1700 } }, /accounts\.1300: must be a code as text/],
  [{ acounts: {} }, /unknown field "acounts"/],
  [{ version: 3 }, /later Crossledger/],
])('refuses %j', (mapping, message) => {
  expect(() => parseMapping(mapping)).toThrow(message);
});

it('maps parties, dimensions, daybooks and tax codes', () => {
  const labels = {
    party: { role: 'other', code: '7' },
    dimensions: [
      { type: 'dept', code: '1' },
      { type: 'project', code: 'P' },
    ],
    tax: { code: 'VH' },
  };
  const map = journalMapper({
    parties: { 7: 'customer:C7' },
    dimensions: { 'dept:*': 'cost-centre:*', 'project:P': null },
    daybooks: { VRK: 'ML' },
    taxCodes: { VH: 'KOMY' },
  });
  expect(
    map({ id: 'a', date: '2025-01-01', daybook: 'VRK', lines: [{ account: '1', amount: '1.00', ...labels }] }),
  ).toMatchObject({
    daybook: 'ML',
    lines: [
      {
        party: { role: 'customer', code: 'C7' },
        dimensions: [{ type: 'cost-centre', code: '1' }],
        tax: { code: 'KOMY' },
      },
    ],
  });
});

it('compares many accounts with one, ignores on both sides, and lists what is left over', async () => {
  const left = [
    pay('a', 1, '0.00', { lines: lines({ 4100: '6.00', 4200: '4.00', 1100: '-10.00' }) }),
    pay('b', 2, '0.00', { lines: lines({ 9900: '1.00' }) }),
  ];
  const right = [pay('x', 1, '0.00', { lines: lines({ 4000: '10.00', 1910: '-10.00', 9900: '5.00' }) })];
  const accounts = { '4000..4999': '4000', 9900: null };
  const partly = await compare(left, right, { mapping: { accounts: { ...accounts, 110: '1910' } } });
  expect(partly.oneSided).toEqual({ left: { accounts: ['1100'] }, right: { accounts: ['1910'] } });
  expect(partly.notes).toContainEqual({ code: 'unused-rules', message: expect.stringContaining('110') });
  const report = await compare(left, right, { mapping: { accounts: { ...accounts, 1100: '1910' } } });
  expect([report.agrees, outline(report)]).toEqual([true, ['a=x matched identical', 'b= matched ignored']]);
});

it('drafts from amounts that move together, from names and from codes', async () => {
  const books = (accounts, names, more) =>
    ledger(
      [
        ...[1, 2, 3].map((day) =>
          pay(`j${day}`, day, '0.00', { lines: lines({ [accounts[0]]: `${day}.00`, [accounts[1]]: `-${day}.00` }) }),
        ),
        ...more,
      ],
      {
        capabilities: { read: ['accounts'] },
        accounts: async () => Object.entries(names).map(([code, name]) => ({ code, name })),
      },
    );
  const rare = pay('rare', 9, '0.00', { lines: lines({ 500: '1.00', 600: '1.00', 700: '-2.00' }) });
  const rules = await draftMapping(
    books(['4100', '1100'], { 500: 'Café' }, [rare]),
    books(['1100', '1910'], { 2010: 'CAFE', 600: 'Loan' }, []),
  );
  expect(Object.fromEntries(rules.map(({ from, to }) => [from, to]))).toEqual({
    4100: '1100',
    1100: '1910',
    500: '2010',
    600: '600',
    700: undefined,
  });
});

describe('a miscoding that is made every month', () => {
  const books = (rent, chart) =>
    ledger(
      [1, 2, 3].flatMap((n) => [
        entry(`r${n}`, `2025-0${n}-25`, { [rent]: '900.00', 1930: '-900.00' }),
        entry(`s${n}`, `2025-0${n}-14`, { 1930: `${n}.00`, 3010: `-${n}.00` }),
      ]),
      { capabilities: { read: ['accounts'] }, accounts: async () => chart },
    );
  const rent = { code: '5010', name: 'Rent', type: 'profit-and-loss' };
  const stock = { code: '1460', name: 'Stock', type: 'balance-sheet' };
  const ruleFor = async (left, right) => (await draftMapping(left, right)).find(({ from }) => from === '5010');

  it.each([
    [
      'both sides have the code and the name',
      [rent],
      [rent, stock],
      '5010',
      /1460 Stock .*right side has 5010 Rent too/,
    ],
    ['it leads to the balance sheet', [rent], [stock], undefined, /5010 is a result account and 1460 a balance-sheet/],
    ['the charts are otherwise the same', [], [], undefined, /most other accounts keep their codes/],
  ])('is a conflict and no rule where %s', async (_, ours, theirs, to, conflict) => {
    const rule = await ruleFor(books('5010', ours), books('1460', theirs));
    expect([rule.to, rule.conflict]).toEqual([to, expect.stringMatching(conflict)]);
  });

  it('is not suspected in a renumbering', async () => {
    const rule = await ruleFor(books('5010', [rent]), books('4100', [{ ...rent, code: '4100' }]));
    expect([rule.to, rule.conflict]).toEqual(['4100', undefined]);
  });
});
