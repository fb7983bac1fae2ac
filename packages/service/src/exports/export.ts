import type { CallOptions, Journal, JournalFilter, Ledger } from '@crossledger/core';
import { jsonRowChunks, sheetChunks } from '@crossledger/reports/internal/sheets/formats';
import type { Chunks } from '@crossledger/reports/internal/sheets/sheet';
import type { Entity } from './entities.js';

type Range = Pick<JournalFilter, 'from' | 'to'>;
type List = (ledger: Ledger, call: CallOptions, range: Range) => Promise<readonly object[]>;

/** Each line with its journal's fields, so that a row stands alone. */
async function* lineRows(journals: AsyncIterable<Journal>): AsyncGenerator<object> {
  for await (const { id, lines: own, marker: _, ...header } of journals) {
    for (const [i, { id: __, ...line }] of own.entries()) {
      const { date: lineDate, ...rest } = line;
      yield { journal: id, line: i + 1, ...header, ...rest, lineDate };
    }
  }
}

const LISTS: Readonly<Record<Exclude<Entity, 'journals' | 'lines'>, List>> = {
  balances: (ledger, call, range) => ledger.balances({ ...range, ...call }),
  accounts: (ledger, call) => ledger.accounts(call),
  parties: (ledger, call) => ledger.parties(call),
  dimensions: (ledger, call) => ledger.dimensions(call),
  periods: (ledger, call) => ledger.periods(call),
  daybooks: (ledger, call) => ledger.daybooks(call),
  'tax-codes': (ledger, call) => ledger.taxCodes(call),
  'opening-balances': async (ledger, call) => ledger.openingBalances?.(call) ?? [],
  'open-items': (ledger, call) => ledger.openItems(call),
};

export async function exportChunks(
  ledger: Ledger,
  entity: Entity,
  format: 'ndjson' | 'json' | 'csv' | 'xlsx',
  range: Range,
  call: CallOptions,
): Promise<Chunks> {
  const isJson = format === 'json' || format === 'ndjson';
  if (entity === 'journals' || entity === 'lines') {
    const journals = ledger.journals({ ...range, ...call });
    if (isJson) return jsonRowChunks(entity === 'lines' ? lineRows(journals) : journals, format);
    return sheetChunks((await import('./sheets.js')).journalSheet(journals), format);
  }
  const items = await LISTS[entity](ledger, call, range);
  return isJson
    ? jsonRowChunks(items, format)
    : sheetChunks((await import('./sheets.js')).entitySheet(entity, items), format);
}
