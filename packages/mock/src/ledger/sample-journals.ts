import {
  type Amount,
  addAmounts,
  divideAmount,
  type Journal,
  type JournalKind,
  type Line,
  negateAmount,
  percentOfAmount,
  sumAmounts,
} from '@crossledger/core';
import { addDays, compact, endOfMonth } from '@crossledger/core/adapter';

type Unnumbered = Pick<Journal, 'date' | 'description' | 'reference' | 'lines'> & { readonly kind: JournalKind };

const DAYBOOKS: Partial<Record<JournalKind, string>> = { sales: 'VRK', purchase: 'INK', bank: 'BNK', cash: 'KAS' };
const TAX = {
  VH: { rate: '21', account: '1530' },
  VL: { rate: '9', account: '1530' },
  IH: { rate: '21', account: '1510' },
  IL: { rate: '9', account: '1510' },
} as const;
const ROASTERY = [{ type: 'cost-centre', code: '00100' }];
const SHOP = [{ type: 'cost-centre', code: '00200' }];

/** A net line and its tax line, with the line that balances them in front. */
function taxed(total: Omit<Line, 'amount'>, net: Line, code: keyof typeof TAX): [Line, Line, Line] {
  const { rate, account } = TAX[code];
  const tax = percentOfAmount(net.amount, rate);
  return [
    { ...total, amount: negateAmount(addAmounts(net.amount, tax)) },
    { ...net, tax: { code, rate, amount: tax } },
    { account, amount: tax, tax: { code, rate } },
  ];
}

function bank(date: string, description: string, lines: Line[]): Unnumbered {
  const total = { account: '1100', amount: negateAmount(sumAmounts(lines.map(({ amount }) => amount))) };
  return { kind: 'bank', date, description, lines: [total, ...lines] };
}

/** An invoice, and its payment some weeks later. */
function settled(invoice: Unnumbered & { readonly lines: readonly [Line, ...Line[]] }, days: number): Unnumbered[] {
  const [open] = invoice.lines;
  const payment = bank(addDays(invoice.date, days), `Payment of ${invoice.reference}`, [
    { ...open, amount: negateAmount(open.amount) },
  ]);
  return [invoice, payment];
}

function month(year: number, number: number, pick: (low: number, high: number) => number): Unnumbered[] {
  const stamp = `${year}-${String(number).padStart(2, '0')}`;
  const day = (n: number): string => `${stamp}-${String(n).padStart(2, '0')}`;
  const last = endOfMonth(day(1));
  const euros = (low: number, high: number): Amount => divideAmount(String(pick(low * 100, high * 100)), '100');

  const sales = [1, 2, 3, 4, 5].flatMap((n) => {
    const service = n === 5;
    const net = {
      account: service ? '8020' : '8000',
      amount: negateAmount(service ? euros(200, 900) : euros(1800, 4200)),
      dimensions: ROASTERY,
    };
    const lines = taxed({ account: '1300', party: { role: 'customer', code: `100${n}` } }, net, service ? 'VH' : 'VL');
    const reference = `${year}-${String((number - 1) * 5 + n).padStart(4, '0')}`;
    const description = service ? 'Espresso machine service' : 'Roasted coffee, wholesale';
    return settled({ kind: 'sales', date: day(n * 5), reference, description, lines }, pick(12, 35));
  });
  const costs: readonly (readonly [string, string, Amount, keyof typeof TAX])[] = [
    ['Green coffee', '7000', euros(3500, 5500), 'IL'],
    ['Bags and labels', '7100', euros(300, 700), 'IH'],
    ['Rent', '4100', '1850.00', 'IH'],
    ['Gas and electricity', '4200', euros(380, 640), 'IH'],
    ['Deliveries', '4300', euros(150, 420), 'IH'],
  ];
  const purchases = costs.flatMap(([description, account, amount, code], i) => {
    const lines = taxed(
      { account: '1600', party: { role: 'supplier', code: `200${i + 1}` } },
      { account, amount, dimensions: ROASTERY },
      code,
    );
    return settled(
      { kind: 'purchase', date: day(2 + i * 4), reference: `${'HPQNC'[i]}-${4100 + number * 7}`, description, lines },
      pick(14, 30),
    );
  });
  const takings = taxed(
    { account: '1000' },
    { account: '8010', amount: negateAmount(euros(2200, 3400)), dimensions: SHOP },
    'VL',
  );

  return [
    ...sales,
    ...purchases,
    { kind: 'cash', date: last, description: 'Shop takings', lines: takings },
    bank(addDays(last, 2), 'Cash deposit', [{ account: '1000', amount: negateAmount(takings[0].amount) }]),
    bank(day(25), 'Wages', [
      { account: '4000', amount: '5200.00', dimensions: ROASTERY },
      { account: '1700', amount: '-1430.00' },
    ]),
    bank(addDays(last, 20), 'Wage tax', [{ account: '1700', amount: '1430.00' }]),
    bank(last, 'Loan and bank charges', [
      { account: '0700', amount: '400.00' },
      { account: '4800', amount: euros(90, 120) },
    ]),
    {
      kind: 'general',
      date: last,
      description: 'Depreciation',
      lines: [
        { account: '4700', amount: '625.00' },
        { account: '0115', amount: '-625.00' },
      ],
    },
  ];
}

function taxReturns(year: number, journals: readonly Unnumbered[]): Unnumbered[] {
  return [
    ['01-01', '03-31'],
    ['04-01', '06-30'],
    ['07-01', '09-30'],
  ].map(([from, to], i) => {
    const lines = journals
      .filter(({ date }) => date >= `${year}-${from}` && date <= `${year}-${to}`)
      .flatMap((journal) => journal.lines);
    const cleared = (account: string): Line => ({
      account,
      amount: negateAmount(sumAmounts(lines.filter((line) => line.account === account).map(({ amount }) => amount))),
    });
    return bank(addDays(`${year}-${to}`, 28), `VAT return, quarter ${i + 1}`, [cleared('1530'), cleared('1510')]);
  });
}

/** A year of the sample company's books: invoices, payments, wages, depreciation and VAT. Always the same. */
export function sampleJournals(year: number): Journal[] {
  let state = 42;
  const pick = (low: number, high: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return low + (state % (high - low + 1));
  };
  const opening: Unnumbered = {
    kind: 'general',
    date: `${year}-01-01`,
    description: 'Opening balance',
    lines: [
      { account: '0110', amount: '45000.00' },
      { account: '1100', amount: '18250.00' },
      { account: '0700', amount: '-24000.00' },
      { account: '0500', amount: '-39250.00' },
    ],
  };
  const trade = Array.from({ length: 12 }, (_, i) => month(year, i + 1, pick)).flat();
  const inYear = [opening, ...trade, ...taxReturns(year, trade)].filter(({ date }) => date <= `${year}-12-31`);

  const counts = new Map<string, number>();
  return inYear
    .sort((a, b) => a.date.localeCompare(b.date))
    .map((journal): Journal => {
      const daybook = DAYBOOKS[journal.kind] ?? 'MEMO';
      const count = (counts.get(daybook) ?? 0) + 1;
      counts.set(daybook, count);
      const number = String(year * 100_000 + count);
      const period = { year, number: journal === opening ? 0 : Number(journal.date.slice(5, 7)) };
      const lines = journal.lines.map((line) => ({ ...line, description: journal.description }));
      return compact({
        id: `${daybook}/${number}`,
        daybook,
        number,
        status: 'final',
        period,
        currency: 'EUR',
        ...journal,
        lines,
      });
    });
}
