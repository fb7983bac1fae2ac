import { type Journal, type Line, negateAmount, sumAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { AccountGroups } from '../align/mapping/groups.js';
import { mayTurnYear } from '../align/year-end-texts.js';
import { OPENING } from '../conclude/balance-differences.js';
import { CORRECTION_TEXT, correctionId, isCorrection } from '../correction-ids.js';
import { linesOf } from '../net.js';
import { type OpenPoint, openPoints } from '../open-points.js';
import type { Report } from '../report.js';
import { bothSides, SIDES } from '../sides.js';
import { cancelling } from './cancelling.js';
import { journalIn } from './decisions.js';

export interface Corrections {
  /** Drafts that give the right side the left side's balances. An id always stands for the same correction. */
  readonly journals: readonly Journal[];
  readonly leftOut: readonly {
    readonly point: OpenPoint;
    readonly reason:
      | 'timing'
      | 'opening-balance'
      | 'balance'
      | 'unbalanced'
      | 'several-accounts'
      | 'cancels'
      | 'year-end';
  }[];
}

export interface CorrectionOptions {
  /** Takes what is left when an entry does not balance. Without it, such entries are left out. */
  readonly suspenseAccount?: string | undefined;
  readonly skipExplained?: boolean | undefined;
}

/** An entry that one side lacks is copied or reversed line by line, which keeps each party's share. */
function linesFor(point: OpenPoint, known: readonly Line[]): Line[] {
  const labelled = (amount: string, account: string, like: Line | undefined): Line => {
    const dimensions = like?.dimensions?.filter((dimension) => dimension.amount === undefined);
    return compact({ account, amount, party: like?.party, dimensions: dimensions?.length ? dimensions : undefined });
  };
  if (point.status === 'unmatched') {
    const signed = (amount: string): string => (point.left.length > 0 ? amount : negateAmount(amount));
    return point.differences.length === 0
      ? []
      : known
          .filter(({ amount }) => amount !== '0.00')
          .map((line) => labelled(signed(line.amount), line.account, line));
  }
  return point.differences.flatMap(({ account, amount, tolerated }) =>
    account && amount && !(tolerated && point.status === 'matched')
      ? labelled(
          negateAmount(amount),
          account,
          known.find((line) => line.account === account),
        )
      : [],
  );
}

/** A right journal's lines, each on the account that it was booked on. */
function ownLines(report: Report, { id, lines }: Journal): Line[] {
  const accounts = report.bookedOnRight?.[id];
  return lines.map((line, i) => ({ ...line, account: accounts?.[i] ?? line.account }));
}

/** A group's key is no account. It gives way to the right side's own, where the entry has just one in that group. */
function onOwnAccount(line: Line, rightLines: readonly Line[], groups: AccountGroups): Line {
  if (!groups.isKey(line.account)) return line;
  const inGroup = rightLines.filter(({ account }) => groups.keyOf(account) === line.account);
  const [account, second] = new Set(inGroup.map((one) => one.account));
  return account === undefined || second !== undefined ? line : { ...line, account };
}

/** Drafts the journals that would close the gap, for the right side and in its codes. */
export function draftCorrections(
  report: Report,
  { suspenseAccount, skipExplained }: CorrectionOptions = {},
): Corrections {
  const drafts = new Map<Journal, OpenPoint>();
  const leftOut: Corrections['leftOut'][number][] = [];
  const groups = new AccountGroups(report.options.mapping);
  const names = new Map(report.balances.map(({ account, name }) => [account, name]));
  const turnsYear = (journal: Journal): boolean => mayTurnYear(journal, (account) => names.get(account) ?? '');
  for (const point of openPoints(report)) {
    if (skipExplained && point.decision?.action === 'explain') continue;
    const journals = bothSides((side) => point[side].flatMap((id) => journalIn(report, side, id) ?? []));
    const rightLines = journals.right.flatMap((journal) => ownLines(report, journal));
    const isReversal = point.status === 'unmatched' && journals.right.length > 0;
    const known = isReversal ? rightLines : linesOf([...journals.right, ...journals.left]);
    const lines = linesFor(point, known).map((line) => onOwnAccount(line, rightLines, groups));
    if (lines.length === 0) continue;
    const rest = sumAmounts(lines.map(({ amount }) => amount));
    const originals = bothSides((side) =>
      point.rule === 'corrected' ? journals[side].filter((one) => !isCorrection(one)) : journals[side],
    );
    const side = SIDES.find((one) => originals[one].length > 0);
    const anchor = side && originals[side].toSorted((a, b) => (a.id < b.id ? -1 : 1))[0];
    if (!side || !anchor) leftOut.push({ point, reason: point.subject === OPENING ? 'opening-balance' : 'balance' });
    else if (point.kinds.includes('cut-off')) leftOut.push({ point, reason: 'timing' });
    else if (journals.left.some(turnsYear) !== journals.right.some(turnsYear))
      leftOut.push({ point, reason: 'year-end' });
    else if (lines.some(({ account }) => groups.isKey(account))) leftOut.push({ point, reason: 'several-accounts' });
    else if (rest !== '0.00' && !suspenseAccount) leftOut.push({ point, reason: 'unbalanced' });
    else {
      if (rest !== '0.00' && suspenseAccount) lines.push({ account: suspenseAccount, amount: negateAmount(rest) });
      const { date, period } = originals.right[0] ?? anchor;
      const description = `${CORRECTION_TEXT} of ${anchor.id}`;
      const earlier = journals.left.length + journals.right.length - originals.left.length - originals.right.length;
      const id = correctionId(side, anchor.id, earlier + 1);
      drafts.set(
        compact({
          id,
          date,
          period: report.leftOut.includes('period') ? undefined : period,
          currency: report.currency,
          description,
          lines: lines.map((line) => ({ ...line, description })),
        }),
        point,
      );
    }
  }
  const idle = cancelling([...drafts.keys()], report);
  for (const [draft, point] of drafts) if (idle.has(draft)) leftOut.push({ point, reason: 'cancels' });
  return { journals: [...drafts.keys()].filter((draft) => !idle.has(draft)), leftOut };
}
