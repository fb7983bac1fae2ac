import { ZipFile } from 'yazl';
import { collect } from '#fixtures/support';
import { journalsOf } from './files.js';

/** Date, number, account, text, and cents with debit positive. */
export const POSTINGS = [
  ['2026-01-05', '1', '0110', 'Café; "De Hoek"', 1_234_567],
  ['2026-01-05', '1', '1600', 'Café; "De Hoek"', -1_234_567],
  ['2026-02-17', '2', '4100', 'Rent, March', 95_000],
  ['2026-02-17', '2', '1510', 'Total VAT', 19_950],
  ['2026-02-17', '2', '1100', 'Rent, March', -114_950],
];

export const point = (cents) => `${cents < 0 ? '-' : ''}${String(Math.abs(cents)).replace(/\d\d$/, '.$&')}`;
export const CLEAN = POSTINGS.map(([date, number, account, , cents]) => [date, number, account, point(cents)]);

/** What matters of a file, in the shape of `CLEAN`. */
export async function postingsOf(content, options?) {
  const journals = await journalsOf(content, options);
  return journals.flatMap(({ date, number, lines }) =>
    lines.map(({ account, amount }) => [date, number, account, amount]),
  );
}

export const csv = (rows, separator = ';', end = '\r\n') =>
  rows
    .map(
      (row) =>
        row
          .map((cell) =>
            /["\n]/.test(cell) || String(cell).includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell,
          )
          .join(separator) + end,
    )
    .join('');

export function table({
  headers = ['Date', 'Number', 'Account', 'Description', 'Amount'],
  date = String,
  amount = (cents) => [point(cents)],
} = {}) {
  return [
    headers,
    ...POSTINGS.map(([day, number, account, text, cents]) => [date(day), number, account, text, ...amount(cents)]),
  ];
}

export async function zip(files) {
  const archive = new ZipFile();
  for (const [name, content] of Object.entries(files)) archive.addBuffer(Buffer.from(content), name);
  archive.end();
  return Buffer.concat(await collect(archive.outputStream));
}
