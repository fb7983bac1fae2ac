import assert from 'node:assert/strict';
import type { Check } from '../check.js';

export const masterDataChecks: readonly Check[] = [
  {
    name: 'saves a party, and keeps the fields that a later save leaves out',
    reads: 'parties',
    writes: 'parties',
    async run({ ledger }) {
      const key = { role: 'customer', code: '1002' } as const;
      const saves = [
        await ledger.saveParty({ ...key, name: 'A & B <Oy> ä', email: 'a@example.com' }),
        await ledger.saveParty({ ...key, phone: '040 123' }),
      ];
      assert.deepEqual(
        saves.map(({ outcome }) => outcome),
        ['created', 'updated'],
      );
      const read = (await ledger.parties()).filter(({ role, code }) => role === key.role && code === key.code);
      assert.deepEqual(
        read.map(({ name, email, phone }) => [name, email, phone]),
        [['A & B <Oy> ä', 'a@example.com', '040 123']],
      );
    },
  },
  {
    name: 'saves and renames a dimension value',
    reads: 'dimensions',
    writes: 'dimensions',
    async run({ ledger }) {
      const key = { type: 'cost-centre', code: '00200' };
      const saves = [
        await ledger.saveDimension({ ...key, name: 'Shop' }),
        await ledger.saveDimension({ ...key, name: 'Café' }),
      ];
      assert.deepEqual(
        saves.map(({ outcome }) => outcome),
        ['created', 'updated'],
      );
      assert.deepEqual(
        (await ledger.dimensions()).filter(({ code }) => code === key.code).map(({ name }) => name),
        ['Café'],
      );
    },
  },
];
