import type { Journal, JournalField, Ledger } from '@crossledger/core';
import { transfer } from '../books.js';
import { type Check, Unchecked } from '../check.js';
import { assertNone, collect, essence } from '../comparing.js';
import { booksForSamples, type FieldSample, fieldSamples, TAX_CODE, TAX_RATE } from '../field-samples.js';

/** Losing one of these changes a tax return or a balance in a currency or a dimension. */
const MONEY_FIELDS: readonly JournalField[] = ['line.tax', 'line.foreign', 'line.dimensionSplit'];

function heldSamples({ capabilities }: Ledger, samples: readonly FieldSample[]): FieldSample[] {
  return samples.filter(({ field }) => capabilities.holds.includes(field));
}

function assertKept(samples: readonly FieldSample[], journals: readonly Journal[]): void {
  const losses = samples.flatMap(({ field, draft, isKeptIn }) => {
    const read = journals.find((journal) => essence(journal) === essence(draft));
    if (read === undefined) return `${field}: no journal ${essence(draft)}`;
    return isKeptIn(read) ? [] : `${field}: in journal ${essence(draft)}`;
  });
  assertNone(losses, 'Fields that are declared in holds, and lost or changed');
}

/** Some systems have only their own tax codes. */
async function purchaseTaxCode(ledger: Ledger): Promise<string> {
  const codes = ledger.capabilities.read.includes('taxCodes') ? await ledger.taxCodes() : [];
  const fitting = codes.find(({ kind, rates }) => kind === 'purchase' && rates?.some(({ rate }) => rate === TAX_RATE));
  return (fitting ?? TAX_CODE).code;
}

export const fieldChecks: readonly Check[] = [
  {
    name: 'reads every field that it declares in holds',
    books: () => booksForSamples(fieldSamples().map(({ draft }) => draft)),
    watchesSetUp: true,
    async run({ ledger, loaded }) {
      const journals = await collect(ledger.journals());
      const held = heldSamples(ledger, fieldSamples());
      assertKept(
        held.filter(({ field }) => loaded.field(field)),
        journals,
      );

      const leftOut = held.map(({ field }) => field).filter((field) => !loaded.field(field));
      if (leftOut.length > 0) throw new Unchecked(`the set-up does not load ${leftOut.join(', ')}`);
    },
  },
  {
    name: 'posts every field that it declares in holds',
    writes: 'journals',
    books: () => booksForSamples([transfer('2025-01-10', '1.00')]),
    async run({ ledger }) {
      const held = heldSamples(ledger, fieldSamples(await purchaseTaxCode(ledger)));
      await ledger.post(held.map(({ field, draft }) => ({ key: field, draft })));
      assertKept(held, await collect(ledger.journals()));
    },
  },
  {
    name: 'refuses or warns of a tax label, a foreign amount or a split that it does not hold',
    writes: 'journals',
    books: () => booksForSamples([transfer('2025-01-10', '1.00')]),
    async run({ ledger }) {
      const { holds } = ledger.capabilities;
      const lost = fieldSamples().filter(({ field }) => MONEY_FIELDS.includes(field) && !holds.includes(field));
      // Without the party, which a ledger may not hold either, any warning is about the sample's own field.
      const entries = lost.map(({ field, draft }) => {
        const lines = draft.lines.map(({ party: _, ...line }) => line);
        return { key: field, draft: { ...draft, lines } };
      });
      const results = await ledger.post(entries);
      const silent = results.filter(({ outcome, warnings }) => outcome === 'posted' && warnings.length === 0);
      assertNone(
        silent.map(({ key }) => key),
        'Fields that were dropped without a warning',
      );
    },
  },
];
