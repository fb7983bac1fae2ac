import type { Journal } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';
import { JOURNAL_COLUMNS, journalRows } from '@crossledger/files';
import { columnsOf, type Sheet, type SheetRow } from '@crossledger/reports/internal/sheets/sheet';
import type { Entity } from './entities.js';

/** A name with a dot reaches into an object. A list is written as JSON. */
const COLUMNS: Readonly<Record<Exclude<Entity, 'journals' | 'lines'>, string>> = {
  accounts: 'code name:text:40 type path active',
  parties:
    'role code name:text:40 active contact email phone taxNumber registrationNumber address.lines address.postcode address.city address.country bankAccounts creditLimit:amount paymentTermDays:number controlAccount taxCode',
  dimensions: 'type code name:text:40 parent active',
  periods: 'year:number number:number name start:date end:date status closedThrough:date',
  daybooks: 'code name:text:40 kind',
  'tax-codes': 'code name:text:40 kind rates accounts',
  'opening-balances': 'account amount:amount date:date party.role party.code',
  balances: 'account amount:amount',
  'open-items':
    'role party partyName:text:40 amount:amount openAmount:amount foreign.currency foreign.amount:amount date:date dueDate:date reference account journal line',
};

export function entitySheet(entity: keyof typeof COLUMNS, items: readonly object[]): Sheet {
  const columns = columnsOf(...COLUMNS[entity].split(' '));
  const cell = (item: object, name: string): string | undefined => {
    const value = name.split('.').reduce<unknown>(fieldOf, item);
    return value === undefined || typeof value === 'string' ? value : JSON.stringify(value);
  };
  return { name: entity, columns, rows: items.map((item) => columns.map(({ name }) => cell(item, name))) };
}

/** One row per line, in the form that reads back as the same journals. */
export function journalSheet(journals: AsyncIterable<Journal> | Iterable<Journal>): Sheet {
  const columns = Object.entries(JOURNAL_COLUMNS).map(([name, kind]) => ({
    name,
    kind,
    width: /description/i.test(name) ? 32 : undefined,
  }));
  async function* rows(): AsyncGenerator<SheetRow> {
    for await (const journal of journals) {
      const named: Readonly<Record<string, string | undefined>>[] = journalRows(journal);
      for (const row of named) yield columns.map(({ name }) => row[name]);
    }
  }
  return { name: 'journals', columns, rows: rows() };
}
