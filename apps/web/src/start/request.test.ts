import { expect, it } from 'vitest';
import { mappingOf, rulesOf } from './request.js';

it('keeps several targets, a code that is one of its own, and dimension rules', () => {
  const mapping = {
    version: 2,
    accounts: { 3010: ['3010', '3011'], '4000..4999': '7000', 4100: '4100', 9999: null },
    accountsByDimension: { 'cost-centre:NORTH': { 4010: '4011' } },
  } as const;
  expect(mappingOf(rulesOf(mapping))).toEqual(mapping);
});

it('leaves out a drafted code that stays as it is, unless it is split', () => {
  const drafted = (from: string, to: string) => ({ kind: 'accounts', from, to, basis: 'the amounts' }) as const;
  const rules = [drafted('1930', '1930'), drafted('3010', '3010'), drafted('3010', '3011')];
  expect(mappingOf(rules)).toEqual({ version: 2, accounts: { 3010: ['3010', '3011'] } });
});
