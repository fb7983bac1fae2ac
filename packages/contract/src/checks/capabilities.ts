import assert from 'node:assert/strict';
import {
  accountSchema,
  balanceSchema,
  type CallOptions,
  companySchema,
  daybookSchema,
  dimensionSchema,
  type Ledger,
  openItemSchema,
  openingBalanceSchema,
  partySchema,
  periodSchema,
  type Readable,
  taxCodeSchema,
  type Writable,
} from '@crossledger/core';
import { COST_CENTRE } from '../books.js';
import { type Check, methodOf, WRITE_METHODS } from '../check.js';
import { assertFails, collect } from '../comparing.js';

type List = Exclude<Readable, 'changes'>;

const LISTS: readonly (readonly [List, { parse(value: unknown): unknown }])[] = [
  ['accounts', accountSchema],
  ['parties', partySchema],
  ['dimensions', dimensionSchema],
  ['periods', periodSchema],
  ['daybooks', daybookSchema],
  ['taxCodes', taxCodeSchema],
  ['balances', balanceSchema],
  ['openItems', openItemSchema],
  ['openingBalances', openingBalanceSchema],
];

const WRITE_ARGUMENTS: readonly (readonly [Writable, unknown])[] = [
  ['journals', []],
  ['invoices', []],
  ['parties', { role: 'customer', code: '1001' }],
  ['dimensions', COST_CENTRE],
  ['reversals', 'no-such-journal'],
];

async function readList(ledger: Ledger, name: List, call?: CallOptions): Promise<readonly object[]> {
  const items = await ledger[name]?.(call);
  assert.ok(Array.isArray(items), `${name} is declared, and gives no list`);
  return items;
}

export const capabilityChecks: readonly Check[] = [
  {
    name: 'gives each list that it declares as plain data of the model, and refuses the others',
    async run({ ledger }) {
      assert.equal(companySchema.parse(await ledger.company()).currency ?? 'EUR', 'EUR');
      for (const [name, schema] of LISTS) {
        if (ledger.capabilities.read.includes(name)) {
          for (const item of await readList(ledger, name))
            assert.deepEqual(item, JSON.parse(JSON.stringify(schema.parse(item))));
        } else if (ledger[name]) await assertFails(() => readList(ledger, name), 'unsupported');
      }
      if (!ledger.capabilities.read.includes('changes')) await assertFails(() => ledger.changes(), 'unsupported');
    },
  },
  {
    name: 'has each write that it declares, and refuses the others',
    async run({ ledger }) {
      for (const [write, argument] of WRITE_ARGUMENTS) {
        const name = WRITE_METHODS[write];
        const method = methodOf(ledger, write);
        if (ledger.capabilities.write.includes(write)) assert.equal(typeof method, 'function', `${name} is missing`);
        else if (typeof method === 'function')
          await assertFails(() => Reflect.apply(method, ledger, [argument]), 'unsupported');
      }
    },
  },
  {
    name: 'keeps account codes as text',
    reads: 'accounts',
    async run({ ledger }) {
      const codes = (await ledger.accounts()).map(({ code }) => code);
      assert.deepEqual(
        ['0110', '1100', '4100'].filter((code) => !codes.includes(code)),
        [],
      );
      assert.equal(new Set(codes).size, codes.length, 'An account is listed twice');
    },
  },
  {
    name: 'refuses every read whose signal has fired',
    async run({ ledger }) {
      const call = { signal: AbortSignal.abort() };
      await assertFails(() => ledger.company(call), 'aborted');
      await assertFails(() => collect(ledger.journals(call)), 'aborted');
      for (const name of ledger.capabilities.read) {
        await assertFails(
          () => (name === 'changes' ? ledger.changes(undefined, call) : readList(ledger, name, call)),
          'aborted',
        );
      }
    },
  },
];
