import { euros } from '../euros.js';

export const LINES_A_YEAR = 200_000;
const LINES_A_JOURNAL = 4;

const FIELDS = [
  ...'code number year period status date curcode'.split(' ').map((name) => `head.${name}`),
  'mng.type',
  ...'dim1 dim2 dim2type dim3 dim3type valuesigned basevaluesigned vatcode vatbasevaluesigned invnumber description freetext1 freetext2 freetext3'
    .split(' ')
    .map((name) => `line.${name}`),
];

export interface Month {
  readonly year: number;
  readonly number: number;
}

const escaped = (xml: string): string => xml.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const soap = (body: string): string =>
  `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${body}</s:Body></s:Envelope>`;
const [BEFORE = '', AFTER = ''] = soap(
  '<ProcessXmlStringResponse><ProcessXmlStringResult>|</ProcessXmlStringResult></ProcessXmlStringResponse>',
).split('|');
export const inEnvelope = (xml: string): string => BEFORE + escaped(xml) + AFTER;

function journalsOf({ number }: Month): number[] {
  return Array.from({ length: LINES_A_YEAR / LINES_A_JOURNAL }, (_, i) => i).filter((i) => i % 12 === number - 1);
}

/** A sales invoice with a customer, two revenue lines on cost centres, and its VAT. */
function invoiceRows({ year, number: month }: Month, i: number): string {
  const [number, net] = [year * 100_000 + i + 1, 1000 + ((i * 7919) % 500_000)];
  const [mm, dd] = [month, (i % 28) + 1].map((part) => String(part).padStart(2, '0'));
  const head = `<td>VRK</td><td>${number}</td><td>${year}</td><td>${month}</td><td name="Definitief">final</td><td name="${dd}/${mm}/${year}">${year}${mm}${dd}</td><td>EUR</td><td>SALESINVOICE</td>`;
  const lines = [
    ['1300', String(1000 + (i % 900)), 'DEB', net * 2 + 420, '', 0],
    ['8000', '00100', 'KPL', -net, 'VH', -210],
    ['8010', '00200', 'KPL', -net, 'VH', -210],
    ['1530', '', '', -420, 'VH', 0],
  ] as const;
  const rows = lines.map(([account, dim2, type, cents, vatCode, vat], line) => {
    const cells = [
      account,
      dim2,
      type,
      '',
      '',
      euros(cents),
      euros(cents),
      vatCode,
      vat ? euros(vat) : '0.00',
      `${year}-${i}`,
      `Order ${i * 3} for the web shop`,
      '',
      '',
      '',
    ];
    const key = `<key><office>001</office><code>VRK</code><number>${number}</number><line>${line + 1}</line></key>`;
    return `<tr>${head}${cells.map((cell) => `<td>${cell}</td>`).join('')}${key}</tr>`;
  });
  return escaped(rows.join(''));
}

/** An optimized 030_3 answer for these months, as it comes over the wire. */
export function* ledgerAnswer(months: readonly Month[]): Generator<string> {
  const total = months.reduce((sum, month) => sum + journalsOf(month).length * LINES_A_JOURNAL, 0);
  const names = FIELDS.map((field) => `<td label="" hideforuser="false" type="String">fin.trs.${field}</td>`).join('');
  yield BEFORE + escaped(`<browse result="1" first="1" last="${total}" total="${total}"><th>${names}</th>`);
  for (const month of months) {
    const journals = journalsOf(month);
    for (let at = 0; at < journals.length; at += 20) {
      yield journals
        .slice(at, at + 20)
        .map((i) => invoiceRows(month, i))
        .join('');
    }
  }
  yield escaped('</browse>') + AFTER;
}

export function monthsOf(years: readonly number[]): Month[] {
  return years.flatMap((year) => Array.from({ length: 12 }, (_, i) => ({ year, number: i + 1 })));
}
