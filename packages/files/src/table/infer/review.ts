import type { Columns, Positions } from '../columns.js';
import { knownHeader, ROLES } from '../roles.js';
import { statusIn } from '../statuses.js';
import { mainColumn, type Roles } from './amounts.js';
import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';
import { inHomeCurrency, otherAmounts } from './home-amount.js';
import { knownRoles } from './known-names.js';
import { onLedgerAccount } from './ledger-account.js';
import type { InferredReading } from './reading.js';
import { statusColumn } from './status-column.js';
import { withTaxAmount } from './tax-column.js';
import { nameOf, noteOn } from './wording.js';

const unreadBeside = ({ free }: Evidence, roles: Roles): Column[] =>
  free.filter((column) => !Object.values(roles).includes(column));

/** A flag that only chooses between two currencies leaves the journals their inferred numbers. */
function withInferredNumber(evidence: Evidence, roles: Roles, inferred: InferredReading | undefined): Roles {
  if (roles.number || !inferred?.roles.number || !evidence.chosen('amount')) return roles;
  const hasKnownAmount = evidence.columns.some(({ header }) => knownHeader(header)?.role === 'amount');
  if (hasKnownAmount || otherAmounts(evidence, roles).length === 0) return roles;
  return { ...roles, number: inferred.roles.number, daybook: inferred.roles.daybook };
}

function changeNotes(before: Roles, after: Roles): string[] {
  const [amount, oldAmount] = [after, before].map((roles) => mainColumn({ roles }));
  const notes: string[] = [];
  if (amount && oldAmount && amount !== oldAmount)
    notes.push(`${nameOf(amount)} is read as the amount in the company's currency, and not ${nameOf(oldAmount)}.`);
  if (after.account && before.account && after.account !== before.account)
    notes.push(`${nameOf(after.account)} is read as the ledger account, and not ${nameOf(before.account)}.`);
  return notes;
}

function dateNotes(evidence: Evidence, { date }: Roles, isInferred: boolean): string[] {
  if (!date || evidence.isChosen('date') || !(isInferred || date.meaning.ideas.has('entered'))) return [];
  const others = evidence.free.filter(
    (column) => column !== date && column.holdsDates(column.meaning.ideas.has('date')),
  );
  if (others.length === 0) return [];
  return [`The posting date is taken from ${nameOf(date)}, and not from ${others.map(nameOf).join(' or ')}.`];
}

function statusNotes({ status }: Roles): string[] {
  const found = new Set(status?.texts.map((text) => statusIn(status.header, text)));
  if (!status || !(found.has('void') || found.has('provisional'))) return [];
  return [
    `By ${nameOf(status)}, deleted or cancelled journals are void and not counted, and drafts are provisional; --column status= leaves that column out.`,
  ];
}

/** Looks at the columns that a reading leaves unread, since journals also balance with a wrong amount or account. */
export function reviewed(evidence: Evidence, columns: Columns, reading: InferredReading | Doubt): Columns | Doubt {
  const inferred = reading instanceof Doubt ? undefined : reading;
  const before = knownRoles(columns, evidence);
  const inHome = inHomeCurrency(evidence, withInferredNumber(evidence, before, inferred));
  if (inHome instanceof Doubt) return inHome;
  const onLedger = onLedgerAccount(evidence, inHome, unreadBeside(evidence, inHome));
  if (onLedger instanceof Doubt) return onLedger;
  const roles = { ...withTaxAmount(evidence, onLedger, unreadBeside(evidence, onLedger)) };
  if (!evidence.isChosen('status')) roles.status = statusColumn(unreadBeside(evidence, roles), roles);

  const at: Positions = { ...columns.at };
  for (const role of ROLES) {
    if (roles[role]) at[role] = roles[role].at;
    else if (before[role]) delete at[role];
  }
  const isInferred = inferred !== undefined && columns.note !== undefined;
  const notes = [
    isInferred ? noteOn({ ...inferred, roles }) : [],
    changeNotes(before, roles),
    statusNotes(roles),
    dateNotes(evidence, roles, isInferred),
  ].flat();
  const numberCandidates = roles.number === before.number ? columns.numberCandidates : [];
  return { ...columns, at, numberCandidates, note: notes.join(' ') || undefined };
}
