import { quoted } from '../../refusals.js';
import { headingColumn } from './account-column.js';
import { accountByValues, openColumns } from './account-values.js';
import { type Amounts, areSame, hasGapsBeside, lineAmounts, mainColumn } from './amounts.js';
import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import type { Candidate, Evidence } from './evidence.js';
import { type Numbering, numberCandidates, numberingOf } from './number-column.js';
import { followsAmounts, holds, isByJournal, type Postings } from './proof.js';
import type { InferredReading } from './reading.js';
import { postingsOf } from './sample-postings.js';
import { totalsAddUp } from './totals.js';

interface Trial {
  readonly amounts: Amounts;
  readonly postings: Postings;
  readonly numbering: Numbering;
  /** A running balance that follows these amounts. */
  readonly balance: Column | undefined;
  /** Total rows add up. That shows which figures are amounts, but a bank's statement has totals too. */
  readonly isTotalled: boolean;
}

const MOST_TRIALS = 10;

function tryAmounts(evidence: Evidence, amounts: Amounts, date: Column, account: Column | undefined): Trial {
  const taken = [date, account, ...Object.values(amounts.roles)];
  const open = evidence.hasAccountHeadings
    ? []
    : openColumns(evidence).filter((column) => !taken.includes(column) && !column.holdsMoney);
  const postings = postingsOf(amounts.figures, date, account ? [account] : open);
  const { amount, debit, credit } = amounts.roles;
  const suits = (column: Column): boolean => !taken.includes(column) && column.holdsNumbers;
  const balances = [...evidence.named('balance', 'balance', suits), ...evidence.unnamed('balance', suits)];
  const balance = balances.find(({ column }) => followsAmounts(postings, column))?.column;
  return {
    amounts,
    postings,
    balance,
    isTotalled: totalsAddUp(evidence, [amount ?? [], debit ?? [], credit ?? []].flat()),
    numbering: numberingOf(evidence, postings, numberCandidates(evidence, [...taken, balance])),
  };
}

const isConfirmed = ({ numbering, balance }: Trial): boolean => holds(numbering.proof) || balance !== undefined;
const hasIdea = ({ amounts }: Trial, idea: 'base' | 'foreign'): boolean =>
  mainColumn(amounts)?.meaning.ideas.has(idea) === true;

/** Foreign amounts balance as well as the company's own, so their balancing does not put them first. */
function bestOf(trials: readonly Trial[]): Trial | Doubt {
  const named = trials.filter(({ amounts }) => amounts.fit > 0);
  const isPartial = (trial: Trial): boolean =>
    !isConfirmed(trial) &&
    trials.some(
      (other) => isConfirmed(other) && !hasIdea(other, 'foreign') && hasGapsBeside(trial.amounts, other.amounts),
    );
  const inBase = named.filter((trial) => hasIdea(trial, 'base') && !isPartial(trial));
  const own = trials.filter((trial) => !hasIdea(trial, 'foreign'));
  const eligible = inBase.length > 0 ? inBase : own.some(({ amounts }) => amounts.fit > 0) ? own : trials;
  const proven = eligible.filter(isConfirmed);
  const confirmed = proven.length > 0 || named.length > 0 ? proven : eligible.filter(({ isTotalled }) => isTotalled);
  const [best, ...others] = confirmed.length > 0 ? confirmed : eligible;
  if (best === undefined) return new Doubt('missing', 'amount');
  if (best.amounts.fit === 0 && confirmed.length === 0)
    return new Doubt(
      'missing',
      'amount',
      eligible.map(({ amounts }) => amounts.roles),
    );
  // A header that we do not know may well say "in the company's currency".
  const isRival = ({ amounts }: Trial): boolean =>
    (amounts.fit === best.amounts.fit || (confirmed.length > 0 && (amounts.fit === 0 || hasIdea(best, 'foreign')))) &&
    !areSame(amounts, best.amounts) &&
    !areSame({ figures: amounts.figures.map((figure) => -figure) }, best.amounts);
  const rivals = others.filter(isRival);
  return rivals.length === 0
    ? best
    : new Doubt(
        'rivals',
        'amount',
        [best, ...rivals].map(({ amounts }) => amounts.roles),
      );
}

function notesOn({ amounts, numbering, balance, isTotalled }: Trial): string[] {
  const { proof, roles } = numbering;
  const notes: string[] = [];
  const counted = `${proof.balanced} of the ${proof.journals} ${roles.number ? 'journals' : 'days'} that were tried`;
  if (holds(proof)) notes.push(`Read so, ${counted} balance.`);
  if (balance)
    notes.push(`The running balance in ${quoted(balance.header || `column ${balance.at + 1}`)} follows the amounts.`);
  if (isTotalled) notes.push('The total rows add up.');
  if (notes.length === 0) notes.push('Nothing in the file confirms this, since its journals do not balance.');
  const { debit } = amounts.roles;
  if (debit && amounts.fit === 0)
    notes.push('No header says which column is debit, so it is taken to be the first of the two.');
  return notes;
}

/** Amounts that never change sign, with no side, are more likely to have a side that we have not found. */
function lacksSides({ amounts: { roles, figures } }: Trial, { options }: Evidence): boolean {
  return (
    roles.amount !== undefined &&
    roles.side === undefined &&
    options.plus === undefined &&
    figures.every((figure) => figure >= 0)
  );
}

function confirmationOf({ numbering, balance, isTotalled }: Trial): InferredReading['confirmedBy'] {
  if (holds(numbering.proof)) return 'journals';
  if (balance) return 'running-balance';
  return isTotalled ? 'totals' : 'nothing';
}

/** Reads the table as one posting a row. */
export function withOneAccount(
  evidence: Evidence,
  date: Candidate,
  named: Column | undefined,
): InferredReading | Doubt {
  const ways = lineAmounts(evidence).filter(
    ({ roles }) => !Object.values(roles).some((one) => one && [date.column, named].includes(one)),
  );
  const trial = bestOf(ways.slice(0, MOST_TRIALS).map((amounts) => tryAmounts(evidence, amounts, date.column, named)));
  if (trial instanceof Doubt) return trial;
  const { amounts, numbering, postings, balance } = trial;
  const found = { date: date.column, ...amounts.roles, ...numbering.roles, balance };

  const headed = named ?? headingColumn(evidence);
  const isInSections =
    evidence.hasAccountHeadings || (evidence.mayHaveSections && !isByJournal(postings, numbering.keys));
  const needsAccounts = headed === undefined && !isInSections;
  const guessed = needsAccounts ? accountByValues(evidence, postings, numbering.keys, Object.values(found)) : undefined;
  if (guessed instanceof Doubt) return guessed;
  const roles = { ...found, account: headed ?? guessed };

  // A bank's statement has a running balance and totals too, so only journals can prove a column to be the accounts.
  if (guessed && !holds(numbering.proof)) return new Doubt('unproven', 'account', [roles]);
  if (date.fit === 0 && !isConfirmed(trial) && !trial.isTotalled) return new Doubt('unproven', 'date', [roles]);
  if (!isConfirmed(trial) && lacksSides(trial, evidence)) return new Doubt('missing', 'side');
  return { roles, amounts, confirmedBy: confirmationOf(trial), notes: notesOn(trial) };
}
