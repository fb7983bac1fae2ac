import { type Journal, type JournalKind, type PartyRole, signOfAmount } from '@crossledger/core';
import { compact, liftMarker } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { Batch, MarkedFormat, MasterData, Pass } from '../format.js';
import { JournalIds } from '../journal-ids.js';
import { withSharedReference } from '../shared-reference.js';
import { UsedCodes } from '../used-codes.js';
import { XAF_TOTALS } from '../xaf/amounts.js';
import { xaf32 } from '../xaf/formats.js';
import type { Header } from '../xaf/header.js';
import { kindOfLetter } from '../xaf/master-data.js';
import { xafVersion } from '../xaf/version.js';
import { ControlTotals } from '../xml/control-totals.js';
import { AMOUNT, DATE, Fields, periodIn } from '../xml/fields.js';
import { readWhole, type Shape, Transactions } from '../xml/transactions.js';
import { checkLedgerRead, checkLinesRead } from '../xml/unread-money.js';
import { toLine } from './lines.js';
import { readHeader, readMasterData, readParties } from './master-data.js';

const MASTER_DATA = ['header', 'generalLedger', 'customersSuppliers'];

interface Setting extends Header {
  readonly roles: ReadonlyMap<string, PartyRole>;
  readonly daybook?: string;
  readonly kind?: JournalKind;
}

function shapeOf(pass: Pass): Shape<Setting> {
  let roles: Setting['roles'] | undefined;
  return {
    path: ['auditfile', 'transactions', 'journal', 'transaction'],
    skipped: [],
    isKnown: (root, daybook) =>
      Boolean(child(root, 'header') && child(root, 'customersSuppliers') && child(daybook, 'journalID')),
    setting(root, daybook) {
      roles ??= new Map(readParties(pass, root).map(({ code, role }) => [code, role]));
      return {
        ...readHeader(pass, root),
        roles,
        daybook: textOf(daybook, 'journalID'),
        kind: kindOfLetter(textOf(daybook, 'type')),
      };
    },
  };
}

function signsOf(transaction: XmlElement, name: string): number[] {
  return children(transaction, 'line').map((line) => signOfAmount(AMOUNT.parse(textOf(line, name) ?? '') ?? '0'));
}

/** Some programs write every credit as a negative `creditAmount`. In others that is a correction, and a debit. */
async function writesNegativeCredits(pass: Pass): Promise<boolean> {
  const lean = { debitAmount: 0, creditAmount: 0 };
  await readWhole(pass, shapeOf(pass), (transaction) => {
    for (const name of ['debitAmount', 'creditAmount'] as const)
      for (const sign of signsOf(transaction, name)) lean[name] += sign;
  });
  if (lean.creditAmount >= 0 || lean.debitAmount < 0) return false;
  const message = 'The file writes its credits as negative amounts. They are read as credits.';
  pass.findings.add({ code: 'negative-credits', message });
  return true;
}

async function* readXaf2(pass: Pass): AsyncGenerator<Batch, MasterData> {
  const transactions = new Transactions(pass, shapeOf(pass));
  const totals = new ControlTotals();
  const ids = new JournalIds(pass.name);
  const used = new UsedCodes();
  let negativeCredits: boolean | undefined;

  function toJournal(transaction: XmlElement, { year, company: { currency }, roles, daybook, kind }: Setting): Journal {
    const number = textOf(transaction, 'transactionID');
    const id = ids.next(year, daybook, number);
    const fields = new Fields(pass, `journal ${id}`);
    const date = fields.required(transaction, 'transactionDate', DATE);
    const period = fields.optional(transaction, 'period', periodIn(year));
    const setting = { date, currency, roles, totals, negativeCredits: negativeCredits === true };
    const elements = children(transaction, 'line');
    checkLinesRead(pass, id, transaction.children, elements);
    const lines = elements.map((line, i) => toLine(line, fields.ofEntry(i), setting));
    const { marker, text: description } = liftMarker(textOf(transaction, 'description'));
    totals.journals++;
    return compact({
      id,
      daybook,
      number,
      kind,
      date,
      period,
      currency,
      description,
      marker,
      ...withSharedReference(lines),
    });
  }

  for await (const piece of pass.text()) {
    const found = await transactions.write(piece);
    if (negativeCredits === undefined) {
      const signs = found.flatMap(([transaction]) => signsOf(transaction, 'creditAmount')).filter((sign) => sign !== 0);
      if (signs.length > 0) negativeCredits = signs.includes(-1) && (await writesNegativeCredits(pass));
    }
    const journals = found.map(([transaction, setting]) => toJournal(transaction, setting));
    for (const journal of journals) used.add(journal);
    yield { journals, company: found[0]?.[1].company };
  }
  const root = transactions.end();
  const masterData = readMasterData(pass, root, used.masterData());
  const section = child(root, 'transactions');
  checkLedgerRead(pass, {
    root,
    masterData: MASTER_DATA,
    section,
    hasAccounts: masterData.accounts.length > 0,
    totals,
  });
  totals.check(pass, section, { ...XAF_TOTALS, count: 'numberEntries' });
  used.reportUndeclared(masterData, pass.findings);
  return masterData;
}

export const xaf20: MarkedFormat = {
  name: 'xaf-2.0',
  holds: xaf32.holds.filter((field) => field !== 'line.quantity'),
  hasOpeningBalances: false,
  recognises: (head) => xafVersion(head) === '2.0',
  read: readXaf2,
};
