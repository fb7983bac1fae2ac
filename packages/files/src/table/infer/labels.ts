import { type ColumnRole, knownHeader, ROLES } from '../roles.js';
import { goTogether } from './account-column.js';
import { mainColumn, type Roles } from './amounts.js';
import type { Column } from './column.js';
import type { Evidence } from './evidence.js';
import { headerFit, type Purpose } from './header-fit.js';
import type { InferredReading } from './reading.js';

const holdsText = (column: Column): boolean => column.examples.some((text) => /\p{L}/u.test(text));
const isFilled = (column: Column): boolean => !column.isEmpty;
const PERIOD = /^(?:\d\d?|[12]\d{3}[-/.]?\d\d?|\d\d?[-/.][12]\d{3})$/;

/** The roles that describe a posting, with what their values must be like. */
const LABELS: readonly (readonly [ColumnRole & Purpose, (column: Column) => boolean])[] = [
  ['description', holdsText],
  ['reference', isFilled],
  ['period', (column) => column.mostly((text) => PERIOD.test(text))],
  ['year', (column) => column.mostly((text) => /^(19|20)\d\d$/.test(text))],
  ['customer', isFilled],
  ['supplier', isFilled],
  ['costCentre', isFilled],
  ['project', isFilled],
];
/** Roles that only a header that is known in full gives. */
const KNOWN_ONLY: readonly ColumnRole[] = ['party', 'partyOrCostCentre', 'taxCode', 'taxRate', 'taxAmount'];

/** A column of currencies is either that of the amounts, or that of foreign amounts beside them. */
function currencyRoles(evidence: Evidence, reading: InferredReading, unread: readonly Column[]): Roles {
  const isBase = (column: Column | undefined): boolean => column?.meaning.ideas.has('base') === true;
  const holdsCurrencies = (column: Column): boolean => column.mostly((text) => /^[A-Z]{3}$/.test(text));
  const currencies = evidence.named('currency', 'currency', holdsCurrencies).map(({ column }) => column);
  const isInBase = isBase(mainColumn(reading.amounts));
  const foreign = unread.filter(
    (column) => column.holdsNumbers && !isBase(column) && (isInBase || column.meaning.ideas.has('foreign')),
  );
  const foreignAmount = foreign.find(({ meaning }) => headerFit(meaning, 'amount') > 0 && meaning.ideas.has('amount'));
  const currency = currencies.find((column) => !isBase(column));
  if (foreignAmount && currency) return { foreignAmount, currency };
  const hasForeignPair = foreign.some(({ meaning }) => headerFit(meaning, 'debit') > 0);
  const isOfAmounts = !isInBase && !hasForeignPair && !currency?.meaning.ideas.has('foreign');
  return { currency: currencies.find(isBase) ?? (isOfAmounts ? currency : undefined) };
}

function nameColumn(evidence: Evidence, account: Column, unread: readonly Column[]): Column | undefined {
  const suits = (column: Column): boolean => unread.includes(column) && holdsText(column);
  const [named] = evidence.named('accountName', 'accountName', suits);
  const [plain] = evidence.named(
    'accountName',
    'account',
    (column) => suits(column) && !column.holdsCodes && goTogether(column, account),
  );
  return (named ?? plain)?.column;
}

/** Adds the columns that describe the postings, and those that the user chose. */
export function withLabels(evidence: Evidence, reading: InferredReading): Roles {
  const roles: Roles = { ...reading.roles };
  const unread = (): Column[] =>
    evidence.free.filter(
      (column) => !Object.values(roles).includes(column) && !column.spellsNothing && column !== reading.creditAmount,
    );
  if (roles.account) roles.accountName = nameColumn(evidence, roles.account, unread());
  Object.assign(roles, currencyRoles(evidence, reading, unread()));
  for (const [role, suits] of LABELS) {
    const open = unread();
    roles[role] = evidence.named(role, role, (column) => open.includes(column) && suits(column))[0]?.column;
  }
  for (const role of KNOWN_ONLY) roles[role] = unread().find(({ header }) => knownHeader(header)?.role === role);
  if (reading.confirmedBy !== 'construction') {
    // The reader checks a balance that a header names, also where a fault keeps it from following the amounts.
    const open = unread();
    roles.balance ??= evidence.named(
      'balance',
      'balance',
      (column) => open.includes(column) && column.holdsNumbers,
    )[0]?.column;
  }
  for (const role of ROLES) if (evidence.isChosen(role)) roles[role] = evidence.chosen(role);
  return roles;
}
