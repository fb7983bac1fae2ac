import assert from 'node:assert/strict';
import type { Invoice } from '@crossledger/core';
import type { Check } from '../check.js';
import { assertHolds } from '../comparing.js';

function invoice(kind: Invoice['kind'], party: string, account: string): Invoice {
  return {
    kind,
    number: '4711',
    party,
    date: '2026-03-10',
    dueDate: '2026-04-09',
    lines: [{ account, amount: '99.95' }],
  };
}

const INVOICES = [invoice('sales', '1001', '8000'), invoice('purchase', '2001', '4100')].map((draft) => ({
  key: draft.kind,
  draft,
}));

export const masterDataChecks: readonly Check[] = [
  {
    name: 'books a sales and a purchase invoice once, on the right sides',
    writes: 'invoices',
    async run({ ledger, books }) {
      const results = [...(await ledger.postInvoices(INVOICES)), ...(await ledger.postInvoices(INVOICES))];
      assert.deepEqual(
        results.map(({ outcome }) => outcome),
        ['posted', 'posted', 'already-posted', 'already-posted'],
      );
      const booked = [
        ['1300', '8000'],
        ['4100', '1600'],
      ].map(([debit = '', credit = '']) => ({
        date: '2026-03-10',
        lines: [
          { account: debit, amount: '99.95' },
          { account: credit, amount: '-99.95' },
        ],
      }));
      await assertHolds(ledger, [...books.journals, ...booked]);
    },
  },
  {
    name: 'lists an unpaid invoice as an open item of its party',
    reads: 'openItems',
    writes: 'invoices',
    async run({ ledger }) {
      await ledger.postInvoices(INVOICES);
      for (const [role, party, amount] of [
        ['customer', '1001', '99.95'],
        ['supplier', '2001', '-99.95'],
      ] as const) {
        const items = (await ledger.openItems({ role, party })).filter(({ reference }) => reference === '4711');
        assert.deepEqual(
          items.map(({ openAmount }) => openAmount),
          [amount],
        );
      }
    },
  },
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
