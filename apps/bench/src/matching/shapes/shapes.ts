import type { ReconcileOptions } from '@crossledger/reconcile';
import { ACCOUNT } from './accounts.js';
import { type Habit, inTurn, type Subject } from './booking.js';
import { daily, fortnightly, monthly, quarterly, unevenly, weekly } from './calendar.js';
import { approvedLater, cardPayouts, paymentRuns, reclassifiedMonthly, throughAccounts } from './interim-accounts.js';
import { datedAtMonthEnd, inShorterChart, prefixedReferences, referencesInTexts, SHORTER_CHART } from './labels.js';
import { correctedByTransfer, reversedAndRebooked, taxApart } from './rebookings.js';
import { closedYear, statements, summarised } from './summaries.js';

/** Two ways to book one business. */
export interface Shape {
  /** Where the errors are planted. */
  readonly subject: Subject;
  /** Plain by default. */
  readonly left?: Habit;
  readonly right: Habit;
  readonly options?: ReconcileOptions;
}

const cleared = throughAccounts(['payment', 'receipt'], ACCOUNT.inTransit);

export const SHAPES: Readonly<Record<string, Shape>> = {
  'daily summaries': { subject: 'order', right: summarised(['order'], daily) },
  'weekly summaries': { subject: 'order', right: summarised(['order'], weekly) },
  'fortnightly summaries': { subject: 'order', right: summarised(['order'], fortnightly) },
  'monthly summaries': { subject: 'order', right: summarised(['order'], monthly) },
  'quarterly summaries': { subject: 'order', right: summarised(['order'], quarterly) },
  'summaries at uneven intervals': { subject: 'order', right: summarised(['order'], unevenly) },
  'two shops in one summary': { subject: 'card sale', right: summarised(['order', 'card sale'], monthly) },
  'payroll summaries': { subject: 'salary', right: summarised(['salary'], monthly) },
  'weekly against monthly summaries': {
    subject: 'order',
    left: summarised(['order'], weekly),
    right: summarised(['order'], monthly),
  },
  'weekly against uneven summaries': {
    subject: 'order',
    left: summarised(['order'], weekly),
    right: summarised(['order'], unevenly),
  },
  'bank statements as journals': { subject: 'receipt', right: statements(weekly) },
  'clearing account': { subject: 'payment', right: cleared },
  'two interim accounts in a row': {
    subject: 'payment',
    right: throughAccounts(['payment'], ACCOUNT.inTransit, ACCOUNT.atBank),
  },
  'an interim account on each side': {
    subject: 'payment',
    left: throughAccounts(['payment'], ACCOUNT.atBank),
    right: throughAccounts(['payment'], ACCOUNT.inTransit),
  },
  'payment runs': { subject: 'payment', right: paymentRuns(weekly) },
  'card payouts less fees': { subject: 'card sale', right: cardPayouts(weekly) },
  'bills approved later': { subject: 'bill', right: approvedLater },
  'monthly reclassification': { subject: 'bill', right: reclassifiedMonthly },
  'reversed and rebooked': { subject: 'bill', right: reversedAndRebooked },
  'corrected by a transfer': { subject: 'bill', right: correctedByTransfer },
  'tax in a journal of its own': { subject: 'bill', right: taxApart },
  'closing journal': { subject: 'invoice', right: closedYear },
  'references inside texts': { subject: 'invoice', right: referencesInTexts },
  'references behind prefixes': { subject: 'invoice', right: prefixedReferences },
  'dated at month end': { subject: 'invoice', right: datedAtMonthEnd, options: { dateTolerance: 31 } },
  'shorter chart': { subject: 'bill', right: inShorterChart, options: { mapping: SHORTER_CHART } },
  'several at once': {
    subject: 'order',
    right: inTurn(
      reversedAndRebooked,
      prefixedReferences,
      cleared,
      summarised(['order'], monthly),
      summarised(['salary'], monthly),
      inShorterChart,
    ),
    options: { mapping: SHORTER_CHART },
  },
};
