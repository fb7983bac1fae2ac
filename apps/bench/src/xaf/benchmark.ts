import { join } from 'node:path';
import { type Benchmark, expectSame } from '../benchmark.js';
import { euros } from '../euros.js';
import { compare } from '../measure.js';
import { Random } from '../random.js';
import { writePieces } from '../write-pieces.js';

const LINES = 1_000_000;
const ACCOUNTS = ['1300', '8000', '8010', '1530'];

function tags(depth: number, values: Readonly<Record<string, string | number | undefined>>): string {
  const written = Object.entries(values).filter(([, value]) => value !== undefined);
  return written.map(([name, value]) => `${'  '.repeat(depth)}<${name}>${value}</${name}>\n`).join('');
}

/** Sales invoices of four lines, indented and with the elements that Twinfield's export has. */
function* auditFile(): Generator<string> {
  const random = new Random(3);
  yield `<?xml version="1.0" encoding="utf-8"?>\n<auditfile xmlns="http://www.auditfiles.nl/XAF/3.2">
<header>${tags(1, { fiscalYear: 2025, startDate: '2025-01-01', endDate: '2025-12-31', curCode: 'EUR' })}</header>
<company>${tags(1, { companyIdent: 'B1', companyName: 'Bench' })}<customersSuppliers>
${Array.from({ length: 500 }, (_, n) => `<customerSupplier>${tags(3, { custSupID: n, custSupTp: 'C' })}</customerSupplier>`).join('\n')}</customersSuppliers>
<generalLedger>${ACCOUNTS.map((accID) => `<ledgerAccount>${tags(3, { accID })}</ledgerAccount>`).join('\n')}</generalLedger>
<vatCodes><vatCode><vatID>VH</vatID></vatCode></vatCodes>
<transactions>${tags(2, { linesCount: LINES })}<journal>${tags(3, { jrnID: 'VRK', jrnTp: 'S' })}`;
  for (let n = 0; n < LINES / 4; n++) {
    const [month, nr] = [random.between(1, 12), 202_500_000 + n];
    const date = `2025-${String(month).padStart(2, '0')}-${random.between(10, 28)}`;
    const [a, b] = [random.between(100, 90_000), random.between(100, 90_000)];
    const tax = Math.round((a + b) * 0.21);
    yield `      <transaction>\n${tags(4, { nr: `VRK.${nr}`, desc: `Order ${n}`, periodNumber: month, trDt: date, amnt: '0.00', amntTp: 'D' })}`;
    for (const [i, cents] of [a + b + tax, a, b, tax].entries()) {
      const line = {
        nr: `VRK.${nr}.${i + 1}`,
        accID: ACCOUNTS[i],
        docRef: nr,
        effDate: date,
        desc: 'Goods &amp; services',
        amnt: euros(cents),
      };
      const vat =
        i === 0
          ? ''
          : `          <vat>\n${tags(6, { vatID: 'VH', vatPerc: '21.000', vatAmnt: euros(Math.round(cents * 0.21)), vatAmntTp: 'C' })}          </vat>\n`;
      yield `        <trLine>\n${tags(5, { ...line, amntTp: i === 0 ? 'D' : 'C', custSupID: i === 0 ? n % 500 : undefined, invRef: `2025-${n}` })}${vat}        </trLine>\n`;
    }
    yield '      </transaction>\n';
  }
  yield '</journal></transactions></company></auditfile>\n';
}

export const xaf: Benchmark = async (folder) => {
  const path = join(folder, 'books.xaf');
  await writePieces(path, auditFile());
  const [ours, saxes] = await compare(
    { module: new URL('./read.js', import.meta.url), name: 'readFile', args: [path] },
    { module: new URL('../saxes-pass.js', import.meta.url), name: 'saxesPass', args: [path] },
  );
  expectSame('Lines and findings', ours.result, [LINES, 0]);
  return [
    { name: 'Reading a million lines', value: ours.seconds, unit: 's' },
    { name: 'A bare saxes pass', value: saxes.seconds, unit: 's' },
    { name: 'Time against saxes', value: ours.seconds / saxes.seconds, unit: 'times', atMost: 1.5 },
    { name: 'Memory', value: ours.megabytes, unit: 'MB', atMost: 300 },
  ];
};
