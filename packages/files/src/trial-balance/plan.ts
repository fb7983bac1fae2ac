import { quoted } from '../refusals.js';
import { currentFigures } from './current-figures.js';
import type { Evidence } from './evidence.js';
import type { Figure } from './figures.js';
import { type MonthColumn, monthColumns } from './month-columns.js';
import type { Title } from './title.js';

/** Which figures are read as what. Each list is added up, and is empty where the file does not give that amount. */
export interface Plan {
  readonly opening: readonly Figure[];
  readonly movement: readonly Figure[];
  readonly closing: readonly Figure[];
  readonly months?: readonly MonthColumn[];
  /** The months hold the balance at their end, and not their movement. */
  readonly monthsAreBalances?: boolean;
  /** The figures start before the first day that the title names. */
  readonly startsEarlier?: boolean;
  readonly note?: string;
}

interface Choices {
  readonly title: Title;
  readonly evidence: Evidence;
  ofKind(...kinds: readonly Figure['kind'][]): Figure[];
}

const MONTHS_AS_MOVEMENTS =
  'The columns per month are read as movements. If they are balances, name the last with --column closing=HEADER.';
const MONTHS_AS_BALANCES = 'The columns per month are read as the balances at the end of each month.';

const listOf = (figure: Figure | undefined): Figure[] => (figure ? [figure] : []);
const isChosen = ({ column }: Figure): boolean => column.isChosen === true;

/** The figures that call themselves closing balances, or balances. */
function statedClosing({ ofKind, evidence }: Choices, flows: readonly (readonly Figure[])[]): Figure[] {
  const named = evidence.only(ofKind('closing'), 'closing');
  if (named) return [named];
  if (ofKind('sheet').length === 1 && ofKind('result').length === 1) return ofKind('sheet', 'result');
  // Beside an opening balance, a "Balance" can also be debit less credit.
  const hasOpening = ofKind('opening').some((figure) => !evidence.isZero(figure));
  const isNetMovement = (figure: Figure): boolean => hasOpening && flows.some((flow) => evidence.equal([figure], flow));
  return listOf(
    evidence.only(
      ofKind('balance', 'sheet').filter((figure) => !isNetMovement(figure)),
      'closing',
    ),
  );
}

function planMonths(months: readonly MonthColumn[], choices: Choices): Plan {
  const { ofKind, evidence } = choices;
  const all = months.map(({ figure }) => figure);
  const last = all.slice(-1);
  const opening = listOf(evidence.only(ofKind('opening'), 'opening'));
  const closing = statedClosing(choices, [all]);
  const totals = ofKind('plain', 'movement', 'yearToDate');
  const sums = [...closing, ...totals];
  const addsUp = sums.some((sum) => evidence.equal(all, [sum]) || evidence.equal([...opening, ...all], [sum]));
  const endsInLast = sums.some((sum) => evidence.equal(last, [sum]));
  const saysBalance = all.every(
    ({ kind, span }) => (kind !== 'plain' && kind !== 'movement') || (span?.unit === 'day' && !span.to.endsWith('-01')),
  );
  if (!addsUp && (endsInLast || saysBalance)) {
    return {
      opening,
      movement: [],
      closing: closing.length > 0 ? closing : last,
      months,
      monthsAreBalances: true,
      note: MONTHS_AS_BALANCES,
    };
  }
  const includesOpening = (total: Figure): boolean =>
    !evidence.equal(all, [total]) && evidence.equal([...opening, ...all], [total]);
  const runningTotals = totals.filter((total) => includesOpening(total) || (total.kind === 'yearToDate' && !addsUp));
  const total = totals.find((one) => !runningTotals.includes(one));
  return {
    opening,
    movement: total ? [total] : all,
    closing: closing.length > 0 ? closing : runningTotals.slice(0, 1),
    months,
    note: sums.length === 0 ? MONTHS_AS_MOVEMENTS : undefined,
  };
}

/** Reports can have the opening balance of the year and of the period, and movements of both. One pair fits. */
function planFromOpening(choices: Choices): Plan {
  const { ofKind, evidence } = choices;
  const openings = ofKind('opening');
  const periods = ofKind('movement', 'plain');
  const flows = [...periods, ...ofKind('yearToDate')];
  const closing = statedClosing(choices, flows.map(listOf));
  if (closing.length === 0) return planWithoutClosing(choices);
  const [best] = openings
    .flatMap((opening) => flows.map((flow) => ({ opening, flow, misfits: evidence.misfits([opening, flow], closing) })))
    .sort((a, b) => a.misfits - b.misfits);
  // The year's opening balance and the last month's movement are not meant to give the closing balance.
  const isOtherPeriod = best?.flow.isOneMonth && best.misfits > 1;
  if (best === undefined || isOtherPeriod) {
    return { opening: listOf(evidence.only(openings, 'opening')), movement: [], closing, startsEarlier: isOtherPeriod };
  }
  const startsEarlier = best.flow.kind === 'yearToDate' && periods.length > 0;
  return { opening: [best.opening], movement: [best.flow], closing, startsEarlier };
}

function planWithoutClosing({ ofKind, evidence }: Choices): Plan {
  const opening = listOf(evidence.only(ofKind('opening'), 'opening'));
  const flows = ofKind('movement', 'plain', 'yearToDate');
  for (const flow of flows) {
    const sum = flows.find((other) => other.column.at > flow.column.at && evidence.equal([...opening, flow], [other]));
    if (sum) return { opening, movement: [flow], closing: [sum] };
  }
  const [toDate] = ofKind('yearToDate');
  if (toDate && !flows.some(isChosen)) throw evidence.undecided(toDate);
  const chosen = flows.filter(isChosen);
  return { opening, movement: listOf(evidence.only(chosen.length > 0 ? chosen : flows, 'movement')), closing: [] };
}

function planWithoutOpening(choices: Choices, hasRowPerMonth: boolean): Plan {
  const { ofKind, evidence, title } = choices;
  const stated = statedClosing(choices, []);
  const closing = stated.length > 0 ? stated : listOf(evidence.only(ofKind('yearToDate'), 'closing'));
  const all = ofKind('movement', 'plain');
  const flows = all.some(isChosen) ? all.filter(isChosen) : all;
  const [first] = closing;
  if (first === undefined) {
    const lone = hasRowPerMonth
      ? []
      : listOf(
          evidence.only(
            flows.filter(({ kind }) => kind === 'plain'),
            'closing',
          ),
        );
    if (lone.length > 0) return { opening: [], movement: [], closing: lone };
    return { opening: [], movement: listOf(evidence.only(flows, 'movement')), closing: [] };
  }
  if (hasRowPerMonth) {
    const movement = listOf(evidence.only(flows, 'movement'));
    if (movement.length === 0 && first.kind === 'balance') throw evidence.undecided(first);
    const repeatsMovement = first.kind === 'balance' && evidence.equal(movement, closing);
    return { opening: [], movement, closing: repeatsMovement ? [] : closing };
  }

  const [flow, rival] = evidence.distinct(flows);
  const onlyClosing = { opening: [], movement: [], closing };
  if (flow === undefined) return { ...onlyClosing, startsEarlier: first.kind === 'yearToDate' };
  // Plain debit and credit columns that give the balance may have the opening balance in them.
  if (flow.kind === 'plain' && !rival && evidence.equal([flow], closing)) return onlyClosing;
  const hasRange = flow.span?.unit === 'range' || (title.from !== undefined && !flow.isOneMonth);
  const isPartOfYear = flow.isOneMonth || first.kind === 'yearToDate' || ofKind('yearToDate').length > 0;
  if (!rival && (hasRange || !isPartOfYear || isChosen(flow))) return { ...onlyClosing, movement: [flow] };
  const note = `Only the closing balances are read, since the file does not say which days ${quoted(flow.column.header)} covers.`;
  return { ...onlyClosing, startsEarlier: true, note };
}

export function planOf(figures: readonly Figure[], title: Title, evidence: Evidence, hasRowPerMonth: boolean): Plan {
  const months = monthColumns(figures, title);
  const isMonth = (figure: Figure): boolean => months.some((month) => month.figure === figure);
  const chosenClosing = figures.find((figure) => figure.kind === 'closing' && isChosen(figure));
  const others = figures.filter((figure) => !isMonth(figure));
  const kinds = currentFigures(others, title, evidence);
  const ofKind: Choices['ofKind'] = (...wanted) =>
    [...kinds].flatMap(([figure, kind]) => (wanted.includes(kind) ? figure : []));
  const choices = { title, evidence, ofKind };
  // Whoever names a month as the closing balance says that the months hold no movements.
  if (chosenClosing && (chosenClosing.span || chosenClosing.month) && months.length > 0)
    return { opening: ofKind('opening').slice(0, 1), movement: [], closing: [chosenClosing] };
  if (months.length > 0) return planMonths(months, choices);
  return ofKind('opening').length > 0 ? planFromOpening(choices) : planWithoutOpening(choices, hasRowPerMonth);
}
