import assert from 'node:assert/strict';
import type { Invoice } from '@crossledger/core';
import type { Check } from '../check.js';
import { assertHolds, assertSameRows } from '../comparing.js';
import { assertOpenItemsFollowBooks, itemRows } from '../open-items.js';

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

export const invoiceChecks: readonly Check[] = [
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
      const before = itemRows(await ledger.openItems());
      await ledger.postInvoices(INVOICES);
      const added = itemRows([
        { role: 'customer', amount: '99.95', openAmount: '99.95' },
        { role: 'supplier', amount: '-99.95', openAmount: '-99.95' },
      ]);
      assertSameRows(itemRows(await ledger.openItems()), [...before, ...added], 'open items');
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
    name: 'books a credit note on the opposite sides',
    writes: 'invoices',
    async run({ ledger, books }) {
      const draft = { ...invoice('sales', '1001', '8000'), lines: [{ account: '8000', amount: '-99.95' }] };
      await ledger.postInvoices([{ key: 'credit note', draft }]);
      const lines = [
        { account: '8000', amount: '99.95' },
        { account: '1300', amount: '-99.95' },
      ];
      await assertHolds(ledger, [...books.journals, { date: draft.date, lines }]);
    },
  },
  {
    name: 'lists only open items that are in the books, and filters them',
    reads: 'openItems',
    async run({ ledger, books }) {
      const items = await ledger.openItems();
      assertOpenItemsFollowBooks(items, books.journals);
      for (const role of ['customer', 'supplier'] as const) {
        const expected = items.filter((item) => item.role === role);
        assertSameRows(itemRows(await ledger.openItems({ role })), itemRows(expected), `open items of a ${role}`);
      }
      assertSameRows(itemRows(await ledger.openItems({ party: '1001' })), [], 'open items of a party without any');
    },
  },
];
