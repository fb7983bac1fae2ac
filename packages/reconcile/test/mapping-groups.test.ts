import { describe, expect, it } from 'vitest';
import { Mapper } from '../src/align/mapping/mapper.js';
import {
  applyDecisions,
  decide,
  draftCorrections,
  journalMapper,
  mappingOfRows,
  parseMapping,
  reconcile,
  rowsOfMapping,
} from '../src/index.js';
import { compare, entry, ledger, lines, opened, trialBalance } from './books.js';

const sale = (id, day, account, amount) =>
  entry(id, `2025-03-${day}`, { 1510: `${amount}.00`, [account]: `-${amount}.00` }, { reference: `S-${day}` });

describe('accounts with several targets', () => {
  const mapping = { accounts: { 3010: ['8100', '8000'], '3040..3049': ['8100', '8200'], 3050: '8000', 9999: null } };
  const key = '8000+8100+8200';

  it('are one group, with one key on both sides', () => {
    const [left, right] = [new Mapper(mapping), new Mapper(mapping, true)];
    const codes = (mapper, ...accounts) => accounts.map((account) => mapper.code('accounts', account));
    expect(codes(left, '3010', '3041', '3050', '8200', '1510', '9999')).toEqual([
      key,
      key,
      key,
      key,
      '1510',
      undefined,
    ]);
    expect(codes(right, '8000', '8200', '3010', '9999')).toEqual([key, key, '3010', undefined]);
    expect(right.balances(lines({ 8100: '1.00' }))).toEqual(lines({ [key]: '1.00' }));
    expect(right.bookedOn(entry('x', '2025-03-01', { 1510: '1.00', 8100: '-2.00', 9999: '1.00' }))).toEqual([
      '1510',
      '8100',
    ]);
  });

  it('agree many to many, and still show a wrong amount', async () => {
    const left = [sale('a', 14, 3010, 100), sale('b', 15, 3010, 200), sale('c', 16, 3040, 300)];
    const right = (last) => [sale('x', 14, 8000, 100), sale('y', 15, 8100, 200), sale('z', 16, 8200, last)];
    expect((await compare(left, right(300), { mapping })).verdict).toBe('agree');
    expect(await compare(left, right(310), { mapping })).toMatchObject({ verdict: 'differ', gap: '10.00' });
  });

  it('cannot be posted, while an account with one target in the group can', () => {
    const map = journalMapper(mapping);
    expect(() => map(sale('a', 14, 3010, 1))).toThrow('account 3010 several targets (8000, 8100)');
    expect(map(sale('a', 14, 3050, 1)).lines[1].account).toBe('8000');
  });
});

describe('a target that depends on a dimension', () => {
  const mapping = {
    accountsByDimension: { 'cost-centre:NORTH': { 4010: '4011' }, 'cost-centre:SOUTH': { 4010: '4012' } },
  };
  const centre = (code, amount?) => ({ type: 'cost-centre', code, ...(amount && { amount }) });
  const cost = (dimensions, more = {}) => ({
    id: 'a',
    date: '2025-03-01',
    lines: [{ account: '4010', amount: '100.00', dimensions, ...more }, ...lines({ 1930: '-100.00' })],
  });
  const booked = (amounts) => [entry('x', '2025-03-01', { ...amounts, 1930: '-100.00' })];

  it('is compared exactly', async () => {
    const verdictOn = async (account) =>
      (await compare([cost([centre('NORTH')])], booked({ [account]: '100.00' }), { mapping })).verdict;
    expect([await verdictOn(4011), await verdictOn(4012), await verdictOn(4010)]).toEqual([
      'agree',
      'differ',
      'differ',
    ]);
  });

  it('splits a line by its shares, with its tax, and leaves the rest on the plain target', () => {
    const journal = cost([centre('NORTH', '60.00'), centre('SOUTH', '30.00')], { tax: { amount: '25.00' } });
    expect(journalMapper(mapping)(journal).lines).toEqual([
      { account: '4011', amount: '60.00', dimensions: [centre('NORTH')], tax: { amount: '15.00' } },
      { account: '4012', amount: '30.00', dimensions: [centre('SOUTH')], tax: { amount: '7.50' } },
      { account: '4010', amount: '10.00', tax: { amount: '2.50' } },
      { account: '1930', amount: '-100.00' },
    ]);
    expect(new Mapper(mapping).bookedOn(journal)).toEqual(['4010', '4010', '4010', '1930']);
  });

  it('refuses a line that two rules claim whole', () => {
    expect(() => journalMapper(mapping)(cost([centre('NORTH'), centre('SOUTH')]))).toThrow(/different accounts/);
  });

  it('is compared with a trial balance on the right', async () => {
    const right = trialBalance({ to: '2025-12-31', closing: { 4011: '100.00', 1930: '-100.00' } });
    expect((await reconcile(ledger([cost([centre('NORTH')])]), right, { mapping })).verdict).toBe('agree');
  });

  it('refuses a left balance, which has no dimensions, unless it is left out', async () => {
    const books = () => opened({ 4010: '5.00', 2010: '-5.00' });
    await expect(reconcile(books(), books(), { mapping })).rejects.toThrow(/divides 4010 by a dimension/);
    await expect(reconcile(books(), books(), { mapping, movementsOnly: true })).resolves.toBeDefined();
  });

  it('is named where no line meets it', () => {
    const mapper = new Mapper(mapping);
    mapper.journal(cost([centre('NORTH')]));
    expect(mapper.unusedRules('accounts')).toEqual(['4010 with cost-centre:SOUTH']);
  });
});

it.each([
  [{ accounts: { 1: [] } }, /must not be empty/],
  [{ parties: { 1: ['a', 'b'] } }, /must be a code as text/],
  [{ accountsByDimension: { NORTH: { 1: '2' } } }, /a type and a code/],
  [{ accountsByDimension: { 'a:b': { 1: null } } }, /cannot be ignored/],
  [{ accounts: { '1..5': null }, accountsByDimension: { 'a:b': { 1: '2' } } }, /1 is ignored/],
])('refuses %j', (mapping, message) => {
  expect(() => parseMapping(mapping)).toThrow(message);
});

it.each([
  { version: 1, accounts: { 1: '2', 3: null }, daybooks: { A: 'B' } },
  { version: 2, accounts: { 1: ['1', '2'] } },
  { version: 2, accounts: { 1: '2' }, accountsByDimension: { 'project:P': { 1: '3' } } },
])('gives %j back from its rows', (mapping) => {
  expect(mappingOfRows(rowsOfMapping(mapping))).toEqual(mapping);
});

describe('a correction in a group of accounts', () => {
  const mapping = { accounts: { 3010: ['8000', '8100'] } };
  const linesOf = ({ journals }) =>
    journals.flatMap(({ lines }) => lines.map(({ account, amount }) => `${account} ${amount}`)).sort();

  it("is on the right side's own account", async () => {
    const report = await compare([sale('a', 14, 3010, 100)], [sale('x', 14, 8100, 110)], { mapping });
    const corrections = draftCorrections({ ...report, bookedOnRight: { x: ['1510', '8100'] } });
    expect(linesOf(corrections)).toEqual(['1510 -10.00', '8100 10.00']);
  });

  it('is left out where the right side has no entry to tell the account', async () => {
    const corrections = draftCorrections(await compare([sale('a', 14, 3010, 100)], [], { mapping }));
    expect(corrections).toMatchObject({ journals: [], leftOut: [{ reason: 'several-accounts' }] });
  });
});

it('gives no verdict by an unchecked mapping, also after a decision', async () => {
  const options = { mapping: { accounts: { 3010: '8000' } }, mappingUnchecked: true, ignoreFindings: true };
  const left = [sale('a', 14, 3010, 100)];
  expect((await compare(left, [sale('x', 14, 8000, 100)], options)).verdict).toBe('inconclusive');
  const report = await compare(
    left,
    [sale('x', 14, 8000, 60), sale('y', 14, 8000, 40)].map((one, i) => ({ ...one, reference: `T-${i}` })),
    options,
  );
  const decided = applyDecisions(report, [decide(report, 'link', { left: ['a'], right: ['x', 'y'] })]);
  expect(decided).toMatchObject({ verdict: 'inconclusive', review: { lapsed: [] } });
});
