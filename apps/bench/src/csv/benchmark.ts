import { join } from 'node:path';
import { type Benchmark, expectSame } from '../benchmark.js';
import { euros } from '../euros.js';
import { compare } from '../measure.js';
import { Random } from '../random.js';
import { writePieces } from '../write-pieces.js';

const LINES = 1_000_000;
const ACCOUNTS = ['1300,Trade debtors', '8000,Sales of goods', '8010,Sales of services', '1530,VAT payable'];

/** Sales invoices of four lines, in the columns that a usual export has. */
function* listOfLines(): Generator<string> {
  const random = new Random(3);
  yield 'Date,Daybook,Journal number,Account,Account name,Description,Debit,Credit,Customer,VAT code\n';
  for (let n = 0; n < LINES / ACCOUNTS.length; n++) {
    const date = `2025-${String(random.between(1, 12)).padStart(2, '0')}-${random.between(10, 28)}`;
    const [a, b] = [random.between(100, 90_000), random.between(100, 90_000)];
    const tax = Math.round((a + b) * 0.21);
    for (const [i, cents] of [a + b + tax, a, b, tax].entries()) {
      const rest = i === 0 ? `${euros(cents)},,${n % 500},` : `,${euros(cents)},,VH`;
      yield `${date},VRK,${202_500_000 + n},${ACCOUNTS[i]},"Order ${n}, goods",${rest}\n`;
    }
  }
}

export const csv: Benchmark = async (folder) => {
  const path = join(folder, 'books.csv');
  await writePieces(path, listOfLines());
  const [ours, bare] = await compare(
    { module: new URL('./read.js', import.meta.url), name: 'readTable', args: [path] },
    { module: new URL('./parse-pass.js', import.meta.url), name: 'parsePass', args: [path] },
  );
  expectSame('Lines and findings', ours.result, [LINES, 0]);
  expectSame('Records', bare.result, LINES + 1);
  return [
    { name: 'Reading a million lines', value: ours.seconds, unit: 's' },
    { name: 'A bare csv-parse pass', value: bare.seconds, unit: 's' },
    { name: 'Time against csv-parse', value: ours.seconds / bare.seconds, unit: 'times', atMost: 3 },
    { name: 'Memory', value: ours.megabytes, unit: 'MB', atMost: 300 },
  ];
};
