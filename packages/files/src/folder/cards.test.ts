import { expect, it } from 'vitest';
import { rows } from '../../test/books.js';
import { refusal } from '../../test/files.js';
import { joined, list, openFolder } from '../../test/folders.js';

const card = (...lines) => rows('Date,Journal number,Account,Description,Debit,Credit', ...lines);
const bank = card('2026-01-05,1,1100,Rent,,10.00', '2026-01-20,2,1100,Both,,25.00');
const rent = card('2026-01-05,1,4000,Rent,10.00,', '2026-01-20,2,4000,Both,10.00,', '2026-01-20,2,4000,Both,10.00,');
const power = card('2026-01-20,2,4100,Both,5.00,');
const lines = ['1100=-10.00 4000=10.00', '1100=-25.00 4000=10.00 4000=10.00 4100=5.00'];

it('makes one journal of the lines of a voucher on several cards', async () => {
  expect(await joined({ rent, bank, power })).toMatchObject({ ids: ['2026//1', '2026//2'], lines, findings: [] });
});

it('counts a card that is there twice once, and blocks where the two differ', async () => {
  expect(await joined({ rent, bank, power, again: rent })).toMatchObject({ lines, findings: ['overlap'] });
  const edited = rent.replace('Rent,10.00', 'Rent,11.00');
  expect((await joined({ rent, bank, power, edited })).findings).toContain('changed-journal!');
});

it('says that a card is missing', async () => {
  expect((await joined({ rent, bank })).findings).toEqual(['missing-cards']);
});

it('keeps the vouchers of two months with one number apart', async () => {
  const books = await joined({
    a: card('2026-01-05,1,1100,Rent,,10.00', '2026-02-05,1,1100,Rent,,12.00'),
    b: card('2026-01-05,1,4000,Rent,10.00,'),
    c: card('2026-02-05,1,4000,Rent,12.00,'),
  });
  expect(books.lines).toEqual(['1100=-10.00 4000=10.00', '1100=-12.00 4000=12.00']);
  expect(books.ids).toEqual(['2026//1', '2026//1@2026-02-05']);
});

it("takes each account's first opening balance, and checks the next", async () => {
  const opens = (amount, line) => card(`,,1100,Opening balance,${amount},`, line);
  const files = {
    a: opens('100.00', '2026-01-05,1,1100,Rent,,10.00'),
    b: opens('90.00', '2026-02-05,2,1100,Rent,,12.00'),
    c: card('2026-01-05,1,4000,Rent,10.00,', '2026-02-05,2,4000,Rent,12.00,'),
  };
  expect(await joined(files)).toMatchObject({ openings: ['1100=100.00'], findings: [] });
  expect((await joined({ ...files, b: files.b.replace('90.00', '80.00') })).findings).toEqual(['closing-balance!']);
});

it('refuses a card beside whole journals of the same days', async () => {
  await expect(openFolder({ bank, all: list('2026-01-05 1 10.00') })).rejects.toMatchObject(
    refusal('bad-file', /one side of its journals/),
  );
});

it('sees a gap only between cards of one account', async () => {
  const [early, late] = [card('2026-01-05,1,1100,Rent,,10.00'), card('2026-03-05,7,1100,Rent,,10.00')];
  expect((await joined({ early, late })).findings).toContain('gap!');
  expect((await joined({ early, late: late.replace('1100', '1200') })).findings).not.toContain('gap!');
});
