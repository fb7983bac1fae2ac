import type { Company, Journal, JournalKind } from '@crossledger/core';
import { compact, JOURNAL_FIELDS, liftMarker } from '@crossledger/core/adapter';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import { ClosingBalances } from '../closing-balances.js';
import type { Batch, MarkedFormat, MasterData, Pass } from '../format.js';
import { JournalIds } from '../journal-ids.js';
import { badFile } from '../refusals.js';
import { withSharedReference } from '../shared-reference.js';
import { UsedCodes } from '../used-codes.js';
import { ControlTotals } from '../xml/control-totals.js';
import { DATE, Fields, periodIn, type ValueType } from '../xml/fields.js';
import { xmlRoot } from '../xml/root.js';
import { Transactions } from '../xml/transactions.js';
import { checkLedgerRead, checkLinesRead } from '../xml/unread-money.js';
import { postingAccounts, readBalances } from './accounts.js';
import { isLine, partsOf, toLine } from './lines.js';
import { daybookKind, dimensionTypes, readCompany, readMasterData } from './master-data.js';
import { reportPart } from './parts.js';
import { transactionKind, withTransactionParty } from './portugal.js';

interface Setting {
  readonly company: Company;
  readonly types: ReadonlyMap<string, string>;
  /** Portugal names the year in the header, and not in each transaction. */
  readonly fiscalYear?: number;
  readonly daybook?: string;
  readonly kind?: JournalKind;
}

const YEAR: ValueType<number> = {
  expected: 'a year',
  parse: (text) => (/^[1-9]\d{3}$/.test(text) ? Number(text) : undefined),
};

async function* readSaft(pass: Pass): AsyncGenerator<Batch, MasterData> {
  const transactions = new Transactions<Setting>(pass, {
    path: ['AuditFile', 'GeneralLedgerEntries', 'Journal', 'Transaction'],
    // Source documents have lines too, which are no postings.
    skipped: ['SourceDocuments'],
    wrappers: ['Journals', 'Transactions'],
    isKnown: (root, daybook) =>
      Boolean(child(root, 'Header') && child(root, 'MasterFiles') && child(daybook, 'JournalID')),
    setting: (root, daybook) => ({
      company: readCompany(pass, root),
      types: dimensionTypes(root),
      fiscalYear: YEAR.parse(textOf(root, 'Header', 'FiscalYear') ?? ''),
      daybook: textOf(daybook, 'JournalID'),
      kind: daybookKind(daybook),
    }),
  });
  const totals = new ControlTotals();
  const closing = new ClosingBalances();
  const ids = new JournalIds(pass.name);
  const used = new UsedCodes();
  let journalsInOtherMonth = 0;

  function toJournal([transaction, { company, types, fiscalYear, daybook, kind }]: [XmlElement, Setting]): Journal {
    const { currency } = company;
    const number = textOf(transaction, 'TransactionID');
    const fields = new Fields(pass, `transaction ${number ?? totals.journals + 1} of ${daybook ?? 'the ledger'}`);
    const date = fields.required(transaction, 'TransactionDate', DATE);
    const year = fields.optional(transaction, 'PeriodYear', YEAR) ?? fiscalYear ?? Number(date.slice(0, 4));
    const period = fields.optional(transaction, 'Period', periodIn(year));
    const setting = { date, currency, companyCode: company.code, types, totals };
    const id = ids.next(year, daybook, number);
    const parts = partsOf(transaction);
    const elements = parts.filter(isLine);
    checkLinesRead(pass, id, parts, elements);
    const lines = elements.map((line, i) =>
      withTransactionParty(toLine(line, fields.ofEntry(i), setting), transaction),
    );
    const { marker, text: description } = liftMarker(textOf(transaction, 'Description'));
    const header = {
      id,
      daybook,
      number,
      kind: transactionKind(transaction) ?? kind,
      date,
      period,
      currency,
      description,
      marker,
    };
    const journal = compact({ ...header, ...withSharedReference(lines) });
    totals.journals++;
    if (period?.number !== Number(date.slice(5, 7))) journalsInOtherMonth++;
    used.add(journal);
    closing.add(journal);
    return journal;
  }

  for await (const piece of pass.text()) {
    const found = await transactions.write(piece);
    yield { journals: found.map(toJournal), company: found[0]?.[1].company };
  }
  const root = transactions.end();
  const entries = child(root, 'GeneralLedgerEntries');
  const hasAccounts = postingAccounts(root).length > 0;
  if (!entries && !hasAccounts) {
    throw badFile(`${pass.name} is a SAF-T file without a general ledger.`, 'Export it as SAF-T Financial.');
  }
  checkLedgerRead(pass, { root, masterData: ['Header', 'MasterFiles'], section: entries, hasAccounts, totals });
  const masterData = readMasterData(pass, root, used.masterData());
  // A late entry can be in another period than its month. In a broken fiscal year, nearly all are.
  const periodsAreMonths = journalsInOtherMonth * 2 < totals.journals;
  const balances = readBalances(pass, root, periodsAreMonths);
  totals.check(pass, entries, { count: 'NumberOfEntries', of: 'journals', debit: 'TotalDebit', credit: 'TotalCredit' });
  reportPart(root, pass.findings);
  used.reportUndeclared(masterData, pass.findings);
  closing.check(balances.opening, balances.closing, pass.findings);
  return { ...masterData, openingBalances: balances.opening, statedBalances: balances.stated };
}

export const saft: MarkedFormat = {
  name: 'saf-t',
  holds: JOURNAL_FIELDS.filter((field) => field !== 'status' && field !== 'dueDate'),
  hasOpeningBalances: true,
  statesBalances: true,
  recognises: (head) => xmlRoot(head)?.name === 'AuditFile',
  read: readSaft,
};
