import { addAmounts, sumAmounts } from '@crossledger/core';
import type { LedgerFileOptions } from '../../options.js';
import { badFile, option } from '../../refusals.js';
import type { Booked } from './body.js';
import type { Cells } from './cells.js';
import type { Heading } from './heading.js';
import { type Factor, ordersOf, type Reading, type Trial, times, tried } from './proof.js';

type Signs = Pick<Reading, 'amounts' | 'balances'>;

export interface Setting {
  readonly cells: Cells;
  readonly heading: Heading;
  readonly isDirected: boolean;
  readonly plus: LedgerFileOptions['plus'];
}

/** A trial, and whether the file's balances bear it out. */
export interface Settled extends Trial {
  readonly isProven: boolean;
  /** They fit as well whether the amounts include the fees or not. */
  readonly hasOpenFees: boolean;
}

const PLAIN: Signs = { amounts: '1', balances: '1' };
/** A card's balance can be what is owed, and its amounts what is spent. */
const OWED: Signs = { amounts: '1', balances: '-1' };
const SPENT: Signs = { amounts: '-1', balances: '1' };
const SPENT_AND_OWED: Signs = { amounts: '-1', balances: '-1' };
/** So few payments may well all come in. */
const FEW_ROWS = 2;
const CHOOSE_PLUS = `Use ${option('plus', 'debit')} if a positive amount is money in, or --plus credit if it is money out.`;

const isMostlyPositive = (rows: readonly Booked[]): boolean =>
  rows.filter(({ amount }) => amount.startsWith('-')).length * 2 < rows.length;

function possibleSigns(rows: readonly Booked[], { cells, isDirected, plus }: Setting): Signs[] {
  const { at } = cells.columns;
  if (isDirected || (plus === 'debit' && at.amount !== undefined)) return [PLAIN, OWED];
  if (plus === 'credit' && at.amount !== undefined) return [SPENT, SPENT_AND_OWED];
  return [PLAIN, at.card !== undefined && !isMostlyPositive(rows) ? OWED : SPENT];
}

function fitsHeading({ rows, amounts, fees, balances }: Reading, { opening, closing }: Heading): boolean {
  if (opening === undefined || closing === undefined) return false;
  const net = sumAmounts(rows.flatMap(({ amount, fee }) => [times(amount, amounts), times(fee, fees)]));
  return addAmounts(times(opening, balances), net) === times(closing, balances);
}

/** Without proof, plus is money in. Cards often have it the other way, and a list without any minus may lack its sides. */
function checkPlus(best: Settled, { cells, isDirected, plus }: Setting): void {
  const { at } = cells.columns;
  if (isDirected || plus !== undefined || at.amount === undefined || best.rows.length === 0) return;
  const isCard =
    at.card !== undefined ||
    (!best.isProven && at.transactionDate !== undefined && at.valueDate === undefined && !cells.columns.isBanksOwn);
  const hasMinus = best.rows.some(({ amount }) => amount.startsWith('-'));
  const isShortDay = cells.columns.isBanksOwn && best.rows.length <= FEW_ROWS;
  const hasPlus = best.rows.some(({ row }) => cells.text(row, 'amount').startsWith('+'));
  const isUnbacked = !best.isProven && best.opening === undefined && !isShortDay && !hasPlus;
  if (
    (isCard && isMostlyPositive(best.rows) && at.party === undefined && best.amounts === '1') ||
    (isUnbacked && !hasMinus)
  )
    throw badFile(
      `${cells.name} is ambiguous: it looks like a bank or card statement, but nothing shows which way a positive amount goes.`,
      CHOOSE_PLUS,
    );
}

/** The order, the signs and the place of fees under which the most balances follow. */
export function settle(rows: readonly Booked[], setting: Setting): Settled {
  const { cells, heading } = setting;
  const feeFactors: Factor[] = rows.some(({ fee }) => fee !== '0.00') ? ['0', '-1', '1'] : ['0'];
  const orders = ordersOf(rows);
  const trials = possibleSigns(rows, setting).flatMap((signs) =>
    feeFactors.flatMap((fees) => orders.map((order) => tried({ rows: order, fees, ...signs }))),
  );
  const opensRight = ({ opening, balances }: Trial): boolean =>
    heading.opening !== undefined && opening === times(heading.opening, balances);
  const score = (trial: Trial): number =>
    trial.links - trial.breaks.length + Number(fitsHeading(trial, heading)) + Number(opensRight(trial));
  const ranked = trials.map((trial) => ({ trial, score: score(trial) })).sort((a, b) => b.score - a.score);
  const [first] = ranked;
  if (first === undefined) throw new RangeError('There is always one reading.');
  const hasOpenFees = ranked.some(({ trial, score }) => score === first.score && trial.fees !== first.trial.fees);
  const best: Settled = { ...first.trial, isProven: first.score > 0, hasOpenFees };
  const differs = (other: Trial): boolean =>
    other.fees === best.fees && (other.amounts !== best.amounts || other.opening !== best.opening);
  const rival = ranked.find(
    ({ trial, score }) => score === first.score && trial.links > 0 && trial.breaks.length === 0 && differs(trial),
  );
  if (rival !== undefined) {
    const hint =
      rival.trial.amounts === best.amounts
        ? 'Download a longer range, or leave the balances out with --column balance='
        : CHOOSE_PLUS;
    throw badFile(
      `${cells.name} is ambiguous: its running balance follows both from the top and from the bottom.`,
      hint,
    );
  }
  checkPlus(best, setting);
  return best;
}
