import { compact } from '@crossledger/core/adapter';
import type { Format, LedgerFileFormat } from '../../format.js';
import type { LedgerFileOptions } from '../../options.js';
import { quoted } from '../../refusals.js';
import type { Signs, TableLayout } from '../../table/layout.js';
import { statementFormat } from '../format.js';
import type { BankColumns } from './columns.js';
import { readBankTable, type TableReading } from './read.js';
import type { BankTable } from './source.js';
import type { BankRole } from './vocabulary.js';

type ShownRole = NonNullable<TableLayout['columns'][number]['role']>;

/** In the terms of the books, where money in is a debit. */
const SHOWN_AS: readonly (readonly [ShownRole, readonly BankRole[]])[] = [
  ['date', ['date', 'valueDate', 'transactionDate']],
  ['amount', ['amount', 'fee']],
  ['debit', ['moneyIn', 'credit']],
  ['credit', ['moneyOut', 'debit']],
  ['side', ['side']],
  ['balance', ['balance']],
  ['account', ['account']],
  ['currency', ['currency', 'foreignCurrency']],
  ['foreignAmount', ['foreignAmount']],
  ['party', ['party', 'payer', 'payee', 'partyAccount']],
  ['reference', ['reference', 'endToEndId']],
  ['number', ['bankReference']],
];

function roleAt({ at, texts }: BankColumns, position: number): ShownRole | undefined {
  if (texts.includes(position)) return 'description';
  return SHOWN_AS.find(([, roles]) => roles.some((role) => at[role] === position))?.[0];
}

function signsOf({ cells, settled }: TableReading): Signs {
  const { at } = cells.columns;
  if (at.amount === undefined) return 'debit-and-credit';
  if (at.side !== undefined) return 'amount-and-side';
  return settled[0]?.amounts === '-1' ? 'plus-is-credit' : 'plus-is-debit';
}

function notesOn({ cells, settled }: TableReading, { plus }: LedgerFileOptions): string[] {
  const { at, headers, hasChosenSides, isBanksOwn } = cells.columns;
  if (settled.every(({ isProven }) => isProven) || isBanksOwn) return cells.notes;
  const start = 'It is read as a bank statement, with';
  const out = hasChosenSides ? at.moneyOut : at.debit;
  if (out !== undefined) return [...cells.notes, `${start} ${quoted(headers[out] ?? '')} as money out.`];
  if (plus !== undefined || at.side !== undefined || at.amount === undefined) return cells.notes;
  return [...cells.notes, `${start} a positive amount as money in; --plus credit changes that.`];
}

export function formatOf(name: LedgerFileFormat, table: BankTable, options: LedgerFileOptions): Format {
  return {
    ...statementFormat(name, async (pass) => (await readBankTable(pass, table, options)).statements, options),
    async layout(pass) {
      const reading = await readBankTable(pass, table, options);
      const { columns, decimal, dateOrder } = reading.cells;
      return compact({
        separator: table.separator,
        sheet: table.sheet,
        headerLine: columns.line,
        columns: columns.headers.map((header, position) => compact({ header, role: roleAt(columns, position) })),
        decimal,
        dateOrder,
        signs: signsOf(reading),
        notes: notesOn(reading, options),
      });
    },
  };
}
