import type { Journal } from '@crossledger/core';
import type { Scope } from '../align/scope.js';
import { yearStartsOf } from '../align/years.js';
import { coverageFromLeftOut } from '../conclude/coverage.js';
import { conclude } from '../conclude/verdict.js';
import { differencesBetween, loneDifferences } from '../explain/differences.js';
import { linesOf } from '../net.js';
import { pointKey } from '../open-points.js';
import { isPlain, statusOf } from '../plain.js';
import { isWithin } from '../read/own-balances.js';
import type { Match, Report, Side, Sides, UnmatchedReason } from '../report.js';
import { bothSides, SIDES } from '../sides.js';
import type { Decision } from './decision.js';
import { fingerprintOf, journalIn } from './decisions.js';

type Ids = Sides<readonly string[]>;

const membersOf = (ids: Ids): string[] => SIDES.flatMap((side) => ids[side].map((id) => `${side} ${id}`));
const areSame = (a: Ids, b: Ids): boolean => membersOf(a).sort().join('\n') === membersOf(b).sort().join('\n');

/** Its journals are in no movement, so no decision can make them a difference. */
const isSetAside = ({ rule }: Match): boolean => rule === 'opening-balance' || rule === 'closing';

/** What the run compared, as far as its report tells. */
function scopeFor(
  { leftOut, options, notes, yearStarts = yearStartsOf([]) }: Report,
  journals: Sides<readonly Journal[]>,
): Scope {
  const partyAccounts = bothSides((side) =>
    linesOf(journals[side]).flatMap(({ account, party }) => (party ? account : [])),
  );
  return {
    ...options,
    yearStarts,
    lineDates: false,
    lineTexts: false,
    period: !leftOut.includes('period') && !notes.some(({ code }) => code === 'other-fiscal-year'),
    periodShift: 0,
    arePeriodsInStep: () => true,
    taxRates: !leftOut.includes('line.tax'),
    taxCodes: false,
    foreign: !leftOut.includes('line.foreign'),
    taxAccounts: new Set(),
    partyAccounts: new Set(partyAccounts.left.filter((account) => partyAccounts.right.includes(account))),
    hasDimension: () => !leftOut.includes('line.dimensions'),
    leftOut: [],
  };
}

/** The matches and unmatched journals that decisions can change. */
class Board {
  readonly matches: Set<Match>;
  readonly reasons: Map<string, UnmatchedReason>;
  readonly decided = new Map<string, Decision>();
  readonly #report: Report;
  readonly #matchOf = new Map<string, Match>();

  constructor(report: Report) {
    this.#report = report;
    this.matches = new Set(report.matches.filter((match) => !isPlain(match)));
    this.reasons = new Map(report.unmatchedReasons.map((reason) => [`${reason.side} ${reason.id}`, reason]));
    for (const match of this.matches) for (const member of membersOf(match)) this.#matchOf.set(member, match);
  }

  #journals(ids: Ids, side: Side): Journal[] {
    return ids[side].flatMap((id) => journalIn(this.#report, side, id) ?? []);
  }

  #dissolve(match: Match): void {
    this.matches.delete(match);
    this.decided.delete(pointKey(match));
    for (const side of SIDES) {
      for (const journal of this.#journals(match, side)) {
        const { id } = journal;
        this.#matchOf.delete(`${side} ${id}`);
        this.reasons.set(`${side} ${id}`, {
          side,
          id,
          kind: 'missing',
          differences: loneDifferences('missing', side, journal),
        });
      }
    }
  }

  #add(match: Match, decision: Decision): void {
    for (const member of membersOf(match)) {
      const old = this.#matchOf.get(member);
      if (old) this.#dissolve(old);
    }
    for (const member of membersOf(match)) {
      this.reasons.delete(member);
      this.decided.delete(member);
      this.#matchOf.set(member, match);
    }
    this.matches.add(match);
    this.decided.set(pointKey(match), decision);
  }

  /** All its journals are in matches that agree. */
  isSettled(decision: Decision): boolean {
    const members = membersOf(decision);
    return members.length > 0 && members.every((member) => this.#matchOf.get(member)?.status === 'matched');
  }

  /** False when the journals are no longer paired as they were when it was made. */
  apply(decision: Decision): boolean {
    const members = membersOf(decision);
    const near = this.#matchOf.get(members[0] ?? '');
    const match = near && areSame(near, decision) ? near : undefined;
    if (decision.action === 'unlink') {
      if (match && !isSetAside(match)) this.#dissolve(match);
      return true;
    }
    if (decision.action === 'explain') {
      const isPoint =
        match !== undefined || members.length === 0 || (members.length === 1 && this.reasons.has(members[0] ?? ''));
      if (isPoint) this.decided.set(pointKey(match ?? decision), decision);
      return isPoint;
    }
    if (match) {
      const { alternatives: _, ...rest } = match;
      const differences = match.differences.filter(({ kind }) => kind !== 'reference' && kind !== 'description');
      this.#add({ ...rest, differences, status: statusOf(differences) }, decision);
      return true;
    }
    const isLinkable = (member: string): boolean => {
      const old = this.#matchOf.get(member);
      return old === undefined ? this.reasons.has(member) : !isSetAside(old);
    };
    if (!members.every(isLinkable)) return false;
    const journals = bothSides((side) => this.#journals(decision, side));
    const differences = differencesBetween(journals, scopeFor(this.#report, journals));
    this.#add(
      { left: decision.left, right: decision.right, status: statusOf(differences), rule: 'by-hand', differences },
      decision,
    );
    return true;
  }
}

/** A report that an earlier release stored has no verdict, and its `agrees` may rest on less than it seems to. */
function withVerdict(report: Report): Report {
  return report.verdict === undefined ? conclude({ ...report, coverage: coverageFromLeftOut(report) }) : report;
}

/** The report as people have decided, in order. A decision whose journals have changed lapses, and is listed as such. */
export function applyDecisions(given: Report, decisions: readonly Decision[]): Report {
  const report = withVerdict(given);
  // An item that is outstanding stays in a statement, however old it is.
  const range = report.statements ? { to: report.options.to } : report.options;
  const relevant = decisions.filter(({ date }) => date === undefined || isWithin(range, date));
  if (relevant.length === 0) return report;
  const board = new Board(report);
  const lapsed = relevant.flatMap((decision) => {
    const fingerprint = fingerprintOf(report, decision);
    if (fingerprint === decision.fingerprint && board.apply(decision)) return [];
    const isSettled = fingerprint === undefined || (fingerprint === decision.fingerprint && board.isSettled(decision));
    return { ...decision, reason: isSettled ? ('settled' as const) : ('changed' as const) };
  });

  const matches = [...report.matches.filter(isPlain), ...board.matches];
  const unmatchedReasons = [...board.reasons.values()];
  return conclude({
    ...report,
    matches,
    unmatchedReasons,
    unmatched: bothSides((side) => unmatchedReasons.filter((reason) => reason.side === side).map(({ id }) => id)),
    // A later decision on the same journals makes an earlier one's lapse old news.
    review: {
      decisions: Object.fromEntries(board.decided),
      lapsed: lapsed.filter((one) => !board.decided.has(pointKey(one))),
    },
  });
}
