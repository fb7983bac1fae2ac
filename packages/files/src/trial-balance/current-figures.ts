import type { Evidence } from './evidence.js';
import type { Figure } from './figures.js';
import type { Title } from './title.js';

/** Each figure, and what it turns out to be. */
export type Kinds = ReadonlyMap<Figure, Figure['kind']>;

const isFlow = ({ kind }: Figure): boolean => kind === 'plain' || kind === 'movement';

/** Of figures headed by a date or a year, the latest counts. An earlier one is the opening balance, or a comparative. */
function withoutEarlier(figures: readonly Figure[], title: Title, evidence: Evidence): Kinds {
  const dated = figures.filter(({ span, kind, column }) => span && kind !== 'opening' && !column.isChosen);
  const undated = figures.filter(({ span, kind }) => !span && kind !== 'opening');
  const hasOpening = figures.some(({ kind }) => kind === 'opening');
  const lastDay = dated
    .map(({ span }) => span?.to ?? '')
    .sort()
    .at(-1);
  const latest = dated.filter(({ span }) => span?.to === lastDay);

  function opensYear(figure: Figure): boolean {
    if (hasOpening || figure.span?.unit !== 'day' || figure.kind === 'movement') return false;
    const isBefore = (closing: Figure): boolean => figure.column.at < closing.column.at;
    const closings = [...latest, ...undated].filter((other) => other !== figure);
    if (figure.span.to.endsWith('-01') && closings.some(isBefore)) return true;
    const flows = figures.filter((flow) => flow !== figure && isFlow(flow));
    return closings.some((closing) =>
      flows.some((flow) => flow !== closing && evidence.equal([figure, flow], [closing])),
    );
  }

  /** Xero gives this year's columns no date, and heads last year's with nothing else. */
  function isComparative({ span, kind, credit }: Figure): boolean {
    if (span === undefined || undated.length === 0) return false;
    if (title.to)
      return span.unit === 'year' ? span.to.slice(0, 4) < title.to.slice(0, 4) && !hasOpening : span.to < title.to;
    if (hasOpening || dated.some(opensYear)) return false;
    return span.unit === 'year' ? Number(span.to.slice(0, 4)) !== title.year : kind === 'plain' && credit === undefined;
  }

  const kinds = new Map<Figure, Figure['kind']>();
  for (const figure of figures) {
    if (!dated.includes(figure)) kinds.set(figure, figure.kind);
    else if (opensYear(figure)) kinds.set(figure, 'opening');
    else if (latest.includes(figure) && !isComparative(figure)) kinds.set(figure, figure.kind);
  }
  return kinds;
}

/** The figures of the period that the report is about, in the order of their columns. */
export function currentFigures(figures: readonly Figure[], title: Title, evidence: Evidence): Kinds {
  const kinds = withoutEarlier(figures, title, evidence);
  // Headers such as "Balance, Debit, Credit, Balance" leave it to the amounts to say which is which.
  const [first, second, third, ...more] = kinds.keys();
  const areVague = [...kinds.values()].every((kind) => kind === 'plain' || kind === 'balance' || kind === 'movement');
  if (!first || !second || !third || more.length > 0 || !areVague) return kinds;
  if (evidence.isZero(second) || !evidence.equal([first, second], [third])) return kinds;
  return new Map([
    [first, 'opening'],
    [second, 'movement'],
    [third, 'closing'],
  ]);
}
