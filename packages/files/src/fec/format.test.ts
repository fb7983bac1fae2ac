import { expect, it } from 'vitest';
import { findingsOf, journalsOf, open, refusal } from '../../test/files.js';
import { csv } from '../../test/tables.js';
import { xlsx } from '../../test/workbooks.js';

const HEADER = 'JournalCode|JournalLib|EcritureNum|EcritureDate|CompteNum|CompAuxNum|Montant|Sens|ValidDate';
const fec = (...rows) =>
  [HEADER, ...rows.map(([book, number, ...rest]) => [book, '', number, '20260325', ...rest, ''].join('|'))].join('\n');
const amounts = async (file) => (await journalsOf(file)).map(({ lines }) => lines.map(({ amount }) => amount));

it('joins scattered lines, and keeps equal numbers of two daybooks apart', async () => {
  const file = fec(
    ['AN', 1, 411, 'C1', ' 0012,50', 'D'],
    ['BQ', 1, 512, '', '3,00-', '+1'],
    ['AN', 1, 101, '', '12,50', '-1'],
    ['BQ', 1, 627, '', '3', 'D'],
  );
  expect(await amounts(file)).toEqual([
    ['12.50', '-12.50'],
    ['-3.00', '3.00'],
  ]);
  expect((await journalsOf(file))[0]).toMatchObject({
    id: '2026/AN/1',
    kind: 'opening',
    lines: [{ party: { role: 'customer', code: 'C1' } }, {}],
  });
});

it('joins lines that each have a number, and refuses a cut-off row', async () => {
  const file = fec(['BQ', 1, 512, '', '3,00', 'C'], ['BQ', 2, 627, '', '3,00', 'D']);
  expect(await amounts(file)).toEqual([['-3.00', '3.00']]);
  await expect(amounts(file.slice(0, -5))).rejects.toMatchObject(refusal('bad-file', /line 3/));
});

const COLUMNS =
  'JournalCode JournalLib EcritureNum EcritureDate CompteNum CompteLib CompAuxNum CompAuxLib PieceRef PieceDate EcritureLib Debit Credit EcritureLet DateLet ValidDate Montantdevise Idevise'.split(
    ' ',
  );
const RENT = { JournalCode: 'BQ', EcritureNum: 1, EcritureDate: 20260325, EcritureLib: 'Loyer', ValidDate: 20260331 };
const DEBIT = { CompteNum: 613, Debit: '1200,50' };
const CREDIT = { CompteNum: 512, Credit: '1200,50' };
const ONE_ENTRY = [['1200.50', '-1200.50']];
const table = (rows, columns = COLUMNS) => [
  columns,
  ...rows.map((row) => columns.map((name) => ({ ...RENT, ...row })[name] ?? '')),
];
const text = (rows, separator = '|') => rows.map((row) => row.join(separator)).join('\r\n');
const labelled = (EcritureLib) => table([{ ...DEBIT, EcritureLib }, CREDIT]);

it.each([
  [18, []],
  [21, ['DateRglt', 'ModeRglt', 'NatOp']],
  [22, ['DateRglt', 'ModeRglt', 'NatOp', 'IdClient']],
])('reads %i columns under either separator, also without a daybook', async (_, more) => {
  const cash = { JournalCode: '', DateRglt: 20260325, ModeRglt: 'CB' };
  const rows = table(
    [
      { ...DEBIT, ...cash },
      { ...CREDIT, ...cash },
    ],
    [...COLUMNS, ...more],
  );
  for (const separator of ['\t', '|']) expect(await amounts(text(rows, separator))).toEqual(ONE_ENTRY);
});

it.each(['\t', '|'])('refuses a file that ends inside an amount (%j)', async (separator) => {
  const file = text(table([DEBIT, CREDIT]), separator);
  await expect(amounts(file.slice(0, file.lastIndexOf('00,50')))).rejects.toMatchObject(refusal('bad-file', /line 3/));
});

it('refuses a row whose text holds the separator, which would move its debit to the credit', async () => {
  const file = text(table([CREDIT, { ...DEBIT, EcritureLib: 'Loyer|' }]));
  await expect(amounts(file)).rejects.toMatchObject(refusal('bad-file', /line 3: the row has 19 fields/));
});

it('refuses a header that has only one of the sides', async () => {
  const file = text(table([DEBIT, CREDIT])).replace('Credit', 'Avoir');
  await expect(amounts(file)).rejects.toMatchObject(refusal('bad-file', /Debit and Credit/));
});

it.each([
  ['ISO-8859-15', '\xbduvre \xe0 5 \xa4'],
  ['Windows-1252', '\x9cuvre \xe0 5 \x80'],
])('reads the euro sign of %s', async (_, label) => {
  const file = Buffer.from(text(labelled(label)), 'latin1');
  expect((await journalsOf(file))[0].description).toBe('œuvre à 5 €');
  expect(await findingsOf(file)).toEqual([]);
});

it('keeps an entry whole across New Year, and a number that comes back apart', async () => {
  const [december, january, may] = [20251231, 20260102, 20260504].map((EcritureDate) => ({ EcritureDate }));
  const rows = [
    { ...DEBIT, ...december },
    { ...CREDIT, ...january },
    { ...DEBIT, ...may },
    { ...CREDIT, ...may },
  ];
  const journals = await journalsOf(text(table(rows)));
  expect(journals).toMatchObject([
    { id: '2025/BQ/1', date: '2025-12-31', lines: [{ amount: '1200.50' }, { amount: '-1200.50', date: '2026-01-02' }] },
    { id: '2026/BQ/1', date: '2026-05-04', lines: [{}, {}] },
  ]);
});

it('takes a stray quote for text', async () => {
  expect((await journalsOf(text(labelled('"Loyer'))))[0].description).toBe('"Loyer');
});

it('reads what a spreadsheet saved again', async () => {
  const rows = labelled('Loyer; mars, "A"');
  const typed = rows.map((row) => row.map((cell) => (cell === '1200,50' ? 1200.5 : cell)));
  for (const file of [csv(rows, ';'), csv(rows, ','), csv(typed, ','), xlsx(typed)]) {
    expect((await open(file)).format).toBe('fec');
    expect(await journalsOf(file)).toEqual(await journalsOf(text(rows)));
  }
});

it.each([
  [{ CompteNum: '4.11E+11' }, /CompteNum is "4.11E\+11"/],
  [{ Debit: '1,200' }, /Debit is "1,200"/],
])('refuses %o, which a spreadsheet has spoilt', async (cell, message) => {
  const file = csv(table([{ ...DEBIT, ...cell }, CREDIT]), ',');
  await expect(amounts(file)).rejects.toMatchObject(refusal('bad-file', message));
});

it('reads the XML form, and refuses it when cut off', async () => {
  const file = `<comptabilite><exercice><DateCloture>2026-06-30</DateCloture><journal><JournalCode>BQ</JournalCode>
<ecriture><EcritureNum>1</EcritureNum><EcritureDate>2026-03-25</EcritureDate><EcritureLib>Loyer</EcritureLib>
<ligne><CompteNum>613</CompteNum><Debit>1200.50</Debit></ligne>
<ligne><CompteNum>512</CompteNum><Montant>1200.50</Montant><Sens>C</Sens></ligne></ecriture></journal></exercice></comptabilite>`;
  expect(await journalsOf(file)).toEqual(await journalsOf(text(table([DEBIT, CREDIT]))));
  await expect(amounts(file.slice(0, -20))).rejects.toMatchObject({ code: 'bad-file' });
});
