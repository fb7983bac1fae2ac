import type { Pass } from '../../format.js';
import type { LedgerFileOptions } from '../../options.js';
import { currencyIn } from '../../table/currency-marks.js';
import { groupBy } from '../../table/group-by.js';
import { isBlank, type Row } from '../../table/rows.js';
import { checkEntryCount, type Statement } from '../statement.js';
import { accountCode } from '../texts.js';
import { type Booked, readBody } from './body.js';
import { Cells } from './cells.js';
import { type BankColumns, valuesAt } from './columns.js';
import { entriesOf } from './entries.js';
import { type Heading, headingOf } from './heading.js';
import { moneyOf } from './money.js';
import { times } from './proof.js';
import { type Settled, settle } from './signs.js';
import type { BankTable } from './source.js';

export interface TableReading {
  readonly statements: readonly Statement[];
  readonly cells: Cells;
  readonly settled: readonly Settled[];
}

/** Decides whose account a column such as "IBAN" holds, and which amounts a lone column of currencies is about. */
function withOwners(columns: BankColumns, body: readonly Row[]): BankColumns {
  const { eitherAccount, ...at } = columns.at;
  const dated = body.filter((row) => /\d/.test(valuesAt([row], at.date).join()));
  const values = valuesAt(dated, eitherAccount);
  const namesParty = (at.party ?? at.payee) !== undefined && at.partyAccount === undefined;
  const isOwn = values.length === dated.length && new Set(values).size === 1 && !namesParty;
  at[isOwn ? 'account' : 'partyAccount'] ??= eitherAccount;
  if (at.foreignAmount === undefined || at.foreignCurrency !== undefined) return { ...columns, at };
  return { ...columns, at: { ...at, foreignCurrency: at.currency, currency: undefined } };
}

function checkBalances(settled: Settled, stated: Heading, { name, findings }: Pass): void {
  const { breaks, rows, opening, closing, balances, hasOpenFees } = settled;
  for (const { line, stated: written, found } of breaks) {
    const message = `The balance on line ${line} of ${name} is ${written}, but the balance before it and the amount give ${found}. A row may be missing.`;
    findings.add({ code: 'closing-balance', message });
  }
  for (const [which, running] of [
    ['opening', opening],
    ['closing', closing],
  ] as const) {
    const declared = stated[which] && times(stated[which], balances);
    if (declared === undefined || running === undefined || declared === running) continue;
    const message = `The ${which} balance of ${name} is ${declared}, but its running balance gives ${running}.`;
    findings.add({ code: 'closing-balance', message });
  }
  const charged = rows.find(({ fee }) => fee !== '0.00');
  if (!hasOpenFees || charged === undefined) return;
  const message = `${name} has fees, first on line ${charged.row.line}, and no balance shows whether its amounts include them. They are taken to.`;
  findings.add({ code: 'unproven-fees', message, blocking: true });
}

export async function readBankTable(pass: Pass, table: BankTable, options: LedgerFileOptions): Promise<TableReading> {
  const { name, findings } = pass;
  const [titles, body]: [Row[], Row[]] = [[], []];
  for await (const batch of table.rows(pass)) {
    for (const row of batch)
      if (!isBlank(row) && row.line !== table.columns.line) (row.line < table.columns.line ? titles : body).push(row);
    checkEntryCount(name, body.length);
  }
  const cells = new Cells(name, withOwners(table.columns, body), body, options);
  const money = moneyOf(cells, body);
  const { booked, notes, unbooked } = readBody(body, cells, money, findings);
  const heading = headingOf([...titles, ...notes], cells);
  const written = booked.slice(0, 1).map(({ row }) => currencyIn(cells.text(row, 'amount')))[0];
  const ownerOf = (one: Booked | undefined): Pick<Statement, 'account' | 'currency'> => ({
    account: (one && accountCode(cells.text(one.row, 'account'))) ?? heading.account,
    currency: (one && cells.text(one.row, 'currency')) || (heading.currency ?? written),
  });
  const groups = booked.length === 0 ? [[]] : [...groupBy(booked, (one) => JSON.stringify(ownerOf(one))).values()];
  // Balances around the list cannot be those of several accounts.
  const stated: Heading = groups.length === 1 ? heading : { from: heading.from, to: heading.to };
  const settled = groups.map((rows) =>
    settle(rows, { cells, heading: stated, isDirected: money.isDirected, plus: options.plus }),
  );

  const statements = settled.map((reading, at): Statement => {
    checkBalances(reading, stated, pass);
    const owner = ownerOf(reading.rows[0]);
    const { from = '', to = '', opening, closing } = stated;
    const coversRows = reading.rows.every(({ date }) => from <= date && date <= to);
    return {
      place: name,
      ...owner,
      ...(coversRows && { from: stated.from, to: stated.to }),
      opening: reading.opening ?? (opening && times(opening, reading.balances)),
      closing: reading.closing ?? (closing && times(closing, reading.balances)),
      entries: entriesOf(reading, cells, owner.currency),
      unbooked: at === 0 ? unbooked : 0,
    };
  });
  return { statements, cells, settled };
}
