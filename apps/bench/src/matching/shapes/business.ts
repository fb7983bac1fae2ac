import { addDays } from '@crossledger/core/adapter';
import type { Random } from '../../random.js';
import { ACCOUNT, COST_ACCOUNTS } from './accounts.js';
import { type Booking, type Posting, transfer } from './booking.js';
import { FIRST_DAY, firstOf, LAST_DAY } from './calendar.js';

type Event = Omit<Booking, 'events'>;

const COUNTS = { invoices: 140, bills: 140, orders: 400, cardSales: 250, employees: 5 };
const TAX_RATE = 0.21;
const CARD_FEE_RATE = 0.018;
const LIST_PRICES = [1900, 3500, 4900, 12_500];
const CONTRACT_PRICES = [75_000, 150_000];
const RENT = 210_000;

const anyDay = (random: Random): string => addDays(FIRST_DAY, random.between(0, 364));
const times = (count: number, make: (n: number) => Event | Event[]): Event[] =>
  Array.from({ length: count }, (_, n) => make(n)).flat();

function sold(account: string, net: number): { gross: number; credits: Posting[] } {
  const tax = Math.round(net * TAX_RATE);
  const credits = [
    { account, cents: -net },
    { account: ACCOUNT.outputTax, cents: -tax },
  ];
  return { gross: net + tax, credits };
}

function invoiceAndReceipt(random: Random, n: number): Event[] {
  const party = { role: 'customer', code: `C${random.between(1, 25)}` } as const;
  const net = random.chance(0.2) ? random.pick(CONTRACT_PRICES) : random.between(10_000, 900_000);
  const { gross, credits } = sold(ACCOUNT.sales, net);
  const [date, reference] = [anyDay(random), `INV-${7001 + n}`];
  const owed = { account: ACCOUNT.receivables, cents: gross, party };
  return [
    { subject: 'invoice', date, reference, text: `Invoice to ${party.code}`, postings: [owed, ...credits] },
    {
      subject: 'receipt',
      date: addDays(date, random.between(7, 40)),
      reference,
      text: `Received from ${party.code}`,
      postings: [
        { account: ACCOUNT.bank, cents: gross },
        { ...owed, cents: -gross },
      ],
    },
  ];
}

function billAndPayment(random: Random): Event[] {
  const party = { role: 'supplier', code: `S${random.between(1, 15)}` } as const;
  const net = random.between(5000, 600_000);
  const tax = Math.round(net * TAX_RATE);
  const [date, reference] = [anyDay(random), String(random.between(100_000, 999_999))];
  const owed = { account: ACCOUNT.payables, cents: -net - tax, party };
  return [
    {
      subject: 'bill',
      date,
      reference,
      text: `Bill from ${party.code}`,
      postings: [owed, { account: random.pick(COST_ACCOUNTS), cents: net }, { account: ACCOUNT.inputTax, cents: tax }],
    },
    {
      subject: 'payment',
      date: addDays(date, random.between(14, 30)),
      reference,
      text: `Paid to ${party.code}`,
      postings: [
        { account: ACCOUNT.bank, cents: owed.cents },
        { ...owed, cents: -owed.cents },
      ],
    },
  ];
}

function order(random: Random, n: number): Event {
  const { gross, credits } = sold(ACCOUNT.webSales, random.pick(LIST_PRICES) * random.pick([1, 1, 2, 3]));
  const postings = [{ account: ACCOUNT.webShopProvider, cents: gross }, ...credits];
  return { subject: 'order', date: anyDay(random), reference: `WEB${30_001 + n}`, text: 'Web order', postings };
}

function cardSale(random: Random, n: number): Event {
  const { gross, credits } = sold(ACCOUNT.shopSales, random.between(1500, 40_000));
  const fee = Math.round(gross * CARD_FEE_RATE);
  const postings = [
    { account: ACCOUNT.bank, cents: gross - fee },
    ...credits,
    { account: ACCOUNT.cardFees, cents: fee },
  ];
  return { subject: 'card sale', date: anyDay(random), reference: `TILL${50_001 + n}`, text: 'Card sale', postings };
}

function rentAndSalaries(random: Random, month: number): Event[] {
  const date = firstOf(month);
  const salaries = times(COUNTS.employees, (n) => {
    const pay = 280_000 + n * 35_000 + random.between(0, 4) * 6000;
    const withheld = Math.round(pay / 3);
    const postings = [
      { account: ACCOUNT.bank, cents: withheld - pay },
      { account: ACCOUNT.wages, cents: pay },
      { account: ACCOUNT.wageTax, cents: -withheld },
    ];
    return { subject: 'salary', date: addDays(date, 23), text: `Salary of employee ${n + 1}`, postings };
  });
  return [{ subject: 'rent', date, text: 'Rent', postings: transfer(ACCOUNT.bank, ACCOUNT.rent, -RENT) }, ...salaries];
}

/** A year of a trader with a shop and a web shop, booked plainly: one journal for each event. */
export function inventBusiness(random: Random): Booking[] {
  return [
    ...times(COUNTS.invoices, (n) => invoiceAndReceipt(random, n)),
    ...times(COUNTS.bills, () => billAndPayment(random)),
    ...times(COUNTS.orders, (n) => order(random, n)),
    ...times(COUNTS.cardSales, (n) => cardSale(random, n)),
    ...times(12, (n) => rentAndSalaries(random, n + 1)),
  ]
    .filter(({ date }) => date <= LAST_DAY)
    .map((event, n) => ({ ...event, events: [n] }));
}
