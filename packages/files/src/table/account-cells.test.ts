import { describe, expect, it } from 'vitest';
import { rows } from '../../test/books.js';
import { journalsOf } from '../../test/files.js';
import { postingsIn } from '../../test/inferred.js';

const HEADER = 'Date,Voucher,Account,Debit,Credit';

describe('a dated heading with its text in the column of accounts', () => {
  it.each([
    ['lines without a date', '2026-03-03,7,Rent for March,,', ',,'],
    ['lines that repeat the date', '2026-03-03,7,Rent for March,,', '2026-03-03,7,'],
    ['its totals', '2026-03-03,7,Rent for March,5.00,5.00', ',,'],
  ])('describes the journal, with %s', async (_, heading, start) => {
    const table = rows(HEADER, heading, `${start}469,5.00,`, `${start}090,,5.00`);
    expect(await postingsIn(table)).toEqual(['469=5.00 090=-5.00']);
    expect(await journalsOf(table)).toMatchObject([{ number: '7', description: 'Rent for March' }]);
  });

  it.each([HEADER.replace('Voucher', 'Xyz'), 'Buchungsdatum,Belegnummer,Sachkonto,Soll,Haben'])(
    'is found among names under %s',
    async (header) => {
      const table = rows(
        header,
        ...['2026-03-03,7,Rent for March,,', ',,Rent (469),5.00,', ',,Bank (090),,5.00'],
        ...['2026-03-14,8,12 chairs,,', ',,Office (453),7.00,', ',,Bank (090),,7.00'],
      );
      expect(await postingsIn(table)).toEqual(['469=5.00 090=-5.00', '453=7.00 090=-7.00']);
    },
  );

  it('is not a line without an amount on a real account', async () => {
    const table = rows(HEADER, '2026-03-03,7,453,,', '2026-03-03,7,469,5.00,', '2026-03-03,7,090,,5.00');
    expect(await postingsIn(table)).toEqual(['453=0.00 469=5.00 090=-5.00']);
  });
});

describe('a number in brackets after a name', () => {
  const journal = (debited, credited) => [`2026-03-03,7,${debited},5.00,`, `2026-03-03,7,${credited},,5.00`];

  it('is the code where the accounts are written so', async () => {
    expect(await postingsIn(rows(HEADER, ...journal('Rent (469)', 'VAT - Input (820)')))).toEqual([
      '469=5.00 820=-5.00',
    ]);
  });

  it.each([
    ['Rent', 'Visa (1234)'],
    ['Loan (2024)', 'Grant (2024)'],
  ])('is part of the name in %s and %s', async (debited, credited) => {
    expect(await postingsIn(rows(HEADER, ...journal(debited, credited)))).toEqual([
      `${debited}=5.00 ${credited}=-5.00`,
    ]);
  });
});

describe('sections under bare names without totals', () => {
  const header = 'Date,Voucher,Description,Debit,Credit';
  const bank = ['Bank', '2026-03-03,1,Start,5.00,', '2026-03-14,2,Sale,2.00,'];
  const others = ['Capital', '2026-03-03,1,Start,,5.00', 'Sales', '2026-03-14,2,Sale,,2.00'];

  it('are accounts where they balance together', async () => {
    expect(await postingsIn(rows(header, ...bank, ...others))).toEqual([
      'Bank=5.00 Capital=-5.00',
      'Bank=2.00 Sales=-2.00',
    ]);
  });

  it.each([
    ['they do not balance together', [...bank, ...others.slice(0, 2)]],
    ['a text runs on', ['Bank', bank[1], ',,of the firm', bank[2], ...others]],
    ['a page has a title', ['Bank', bank[1], 'Page 2', 'Acme Ltd', bank[2], ...others]],
    ['each balances', ['March', bank[1], others[1], 'April', bank[2], others[3]]],
  ])('are refused where %s', async (_, lines) => {
    await expect(journalsOf(rows(header, ...lines))).rejects.toMatchObject({ code: 'bad-file' });
  });
});
