import { describe, expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { browsed, document, stubbed, years } from '../../test/stub.js';

const FIELDS = ['line.basevaluesigned', 'head.date', 'line.dim1'];
const pair = (id, date = '20250310') => [
  [`${id}/1`, '1.00', date, '0110'],
  [`${id}/2`, '-1.00', date, '1100'],
];
const read = (answer, filter) => collect(stubbed([[/030_3/, answer]]).twinfield.journals(filter));
const rangesAsked = (sent) =>
  sent(/030_3/).map(({ text }) => /<from>(\d+\/\d+)<\/from><to>(.*?)</.exec(text)?.slice(1).join('-'));

describe('an answer', () => {
  it('may have the lines of a transaction far apart, also where the first ones balance', async () => {
    const rows = [
      ['A/1/10', '-2.00', '20250310', '4'],
      ['A/1/9', '2.00', '20250310', '3'],
      ...pair('B/1'),
      ...pair('A/1'),
    ];
    const journals = await read(browsed(FIELDS, rows));
    expect(journals.map(({ id, lines }) => [id, lines.map(({ account }) => account)])).toEqual([
      ['A/1', ['0110', '1100', '3', '4']],
      ['B/1', ['0110', '1100']],
    ]);
  });

  it.each([
    ['has fewer rows than it says', browsed(FIELDS, pair('A/1'), 3), '2 of 3 rows'],
    ['is cut off', browsed(FIELDS, pair('A/1')).slice(0, -140), 'cut off'],
    ['lacks a cell', browsed(FIELDS, [['A/1/1', '1.00', '0110']]), '2 cells for 3 columns'],
    ['has an amount that is none', browsed(FIELDS, [['A/1/1', '1,00', '20250310', '0110']]), '"1,00"'],
    ['lacks a row count', document('<browse result="1"><th/></browse>'), 'lacks the number of rows'],
    [
      'has only foreign amounts',
      browsed(
        ['line.valuesigned', 'head.date', 'line.dim1', 'head.curcode'],
        [['A/1/1', '1.00', '20250310', '1', 'USD']],
      ),
      'base amounts',
    ],
  ])('gives no journal at all when it %s', async (_, answer, cause) => {
    const first = stubbed([[/030_3/, answer]])
      .twinfield.journals()
      [Symbol.asyncIterator]()
      .next();
    await expect(first).rejects.toMatchObject({ code: 'bad-response', message: expect.stringContaining(cause) });
  });

  it('that was short is asked for again, and nothing of it counts twice', async () => {
    const journals = await read([browsed(FIELDS, pair('A/1'), 3), browsed(FIELDS, [...pair('A/1'), ...pair('A/-1')])]);
    expect(journals).toMatchObject([{ id: 'A/1', lines: [{}, {}] }]);
  });
});

describe('the range', () => {
  const year = { fromPeriod: { year: 2025, number: 0 }, toPeriod: { year: 2025, number: 55 } };

  it('is halved after a time-out, and the same query is not repeated', async () => {
    const { twinfield, sent } = stubbed([
      [/GetYears/, years(2024, 2025)],
      [
        /030_3/,
        [
          new Response('', { status: 524 }),
          browsed(FIELDS, pair('A/1')),
          browsed(FIELDS, [...pair('A/1'), ...pair('A/2')]),
        ],
      ],
    ]);
    expect(await collect(twinfield.journals(year))).toMatchObject([{ id: 'A/1' }, { id: 'A/2' }]);
    expect(rangesAsked(sent)).toEqual(['2025/00-2025/55', '2025/01-2025/06', '2025/07-2025/12']);
  });

  it('is split when an answer announces too many rows to hold', async () => {
    const { twinfield, sent } = stubbed([
      [/GetYears/, years(2025)],
      [/030_3/, [browsed(FIELDS, [], 250_001)]],
      [/030_3/, browsed(FIELDS, [])],
    ]);
    await collect(twinfield.journals());
    expect(rangesAsked(sent)).toEqual([
      undefined,
      '2025/01-2025/02',
      '2025/03-2025/04',
      '2025/05-2025/06',
      '2025/07-2025/08',
      '2025/09-2025/10',
      '2025/11-2025/12',
    ]);
  });

  it('ends in an error when one period is too heavy', async () => {
    const { twinfield } = stubbed([
      [/GetYears/, years(2025)],
      [/030_3/, () => new Response('', { status: 524 })],
    ]);
    await expect(collect(twinfield.journals(year))).rejects.toMatchObject({ code: 'timeout' });
  });

  it('of some dates takes in the other periods that hold them', async () => {
    const { twinfield, sent } = stubbed([
      [
        /code="020"/,
        browsed(
          ['head.yearperiod'],
          [
            ['A/1/1', '2026/0'],
            ['A/2/1', '2025/55'],
          ],
        ),
      ],
      [/2026\/00/, browsed(FIELDS, [...pair('A/1'), ...pair('A/3', '20260101')])],
      [/030_3/, browsed(FIELDS, pair('A/2'))],
    ]);
    expect(await collect(twinfield.journals({ from: '2025-03-01', to: '2025-03-31' }))).toMatchObject([
      { id: 'A/2' },
      { id: 'A/1' },
    ]);
    expect(rangesAsked(sent)).toEqual(['2025/03-2025/55', '2026/00-2026/00']);
  });
});

it("reads a discount line's negative value, and not the lines of a match set", async () => {
  const line = (side, value, more = '') =>
    `<line type="detail"><dim1>1</dim1><debitcredit>${side}</debitcredit><value>${value}</value>${more}</line>`;
  const matches = '<matches><set><lines><line><code>BNK</code><line>2</line></line></lines></set></matches>';
  const header =
    '<header><code>INK</code><number>1</number><date>20250310</date><period>2025/3</period><currency>EUR</currency></header>';
  const answer = document(
    `<transaction result="1" location="final">${header}<lines>${line('debit', '-11.72')}${line('credit', '-11.72', matches)}</lines></transaction>`,
  );
  expect(await stubbed([[/<type>transaction/, answer]]).twinfield.journal('INK/1')).toMatchObject({
    period: { year: 2025, number: 3 },
    lines: [{ amount: '-11.72' }, { amount: '11.72' }],
  });
});

it('counts the generic entries once in the balances of all regimes', async () => {
  const balance = (amount) => browsed(['line.dim1', 'line.basevaluesigned'], [['//', '0110', amount]]);
  const routes = [
    [/Fiscal/, balance('130.00')],
    [/Economic/, balance('95.00')],
    [/040_1/, balance('100.00')],
  ];
  expect(await stubbed(routes).twinfield.balances()).toEqual([{ account: '0110', amount: '125.00' }]);
  expect(await stubbed(routes, { regime: 'Fiscal' }).twinfield.balances()).toEqual([
    { account: '0110', amount: '130.00' },
  ]);
});
