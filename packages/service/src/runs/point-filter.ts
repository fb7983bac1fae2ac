import type { Journal } from '@crossledger/core';
import type { OpenPoint, Report } from '@crossledger/reconcile';
import { SIDES } from '@crossledger/reports/internal/verdict';
import { z } from 'zod';
import { isDifference } from './history.js';
import type { Review } from './reviews.js';

export const pointFilterSchema = z.strictObject({
  show: z
    .enum(['open', 'differences', 'suggested', 'unmatched', 'new', 'decided', 'matched', 'all'])
    .default('differences')
    .describe('open is a difference that nobody has explained'),
  kind: z.string().optional(),
  account: z.string().optional(),
  month: z
    .string()
    .regex(/^\d{4}-\d\d$/)
    .optional(),
  search: z.string().max(200).optional(),
  sort: z.enum(['amount', 'date', 'latest', 'cause']).default('amount'),
});
export type PointFilter = z.output<typeof pointFilterSchema>;

export const isOpen = (point: OpenPoint): boolean => isDifference(point) && point.decision?.action !== 'explain';

const journalsOf = (point: OpenPoint, report: Report): Journal[] =>
  SIDES.flatMap((side) => point[side].flatMap((id) => report.journals[side][id] ?? []));

const texts = new WeakMap<OpenPoint, string>();
function searchText(point: OpenPoint, report: Report): string {
  let text = texts.get(point);
  if (text === undefined) {
    const words = journalsOf(point, report).flatMap(({ id, date, reference, description, lines }) => [
      ...[id, date, reference, description],
      ...lines.flatMap((line) => [line.account, line.amount, line.party?.code, line.description]),
    ]);
    text = [point.amount, point.description, point.decision?.note, ...words].join('\n').toLowerCase();
    texts.set(point, text);
  }
  return text;
}

function select(
  { points, report, freshKeys }: Review,
  { show, kind, account, month, search, sort }: PointFilter,
): readonly OpenPoint[] {
  const shown: Record<PointFilter['show'], (point: OpenPoint) => boolean> = {
    all: () => true,
    open: isOpen,
    differences: isDifference,
    suggested: ({ status }) => status === 'suggested',
    unmatched: ({ status }) => status === 'unmatched',
    matched: ({ status }) => status === 'matched',
    decided: ({ decision }) => decision !== undefined,
    new: ({ key }) => freshKeys?.has(key) === true,
  };
  // An entry on another date moves money between the months of all its accounts.
  const touches = (point: OpenPoint): boolean =>
    point.differences.some((one) => one.account === account) ||
    (point.kinds.includes('date') &&
      journalsOf(point, report).some(({ lines }) => lines.some((line) => line.account === account)));
  // People type amounts with a decimal comma too.
  const words = (search ?? '')
    .toLowerCase()
    .replace(/(?<=\d),(?=\d\d\b)/g, '.')
    .split(/\s+/)
    .filter(Boolean);
  const found = points.filter(
    (point) =>
      shown[show](point) &&
      (kind === undefined || point.kinds.some((one) => one === kind)) &&
      (account === undefined || touches(point)) &&
      (month === undefined || journalsOf(point, report).some(({ date }) => date.startsWith(month))) &&
      words.every((word) => searchText(point, report).includes(word)),
  );
  if (sort === 'amount') return found;
  const keyOf = (point: OpenPoint): string => (sort === 'cause' ? point.kinds[0] : point.date) ?? '';
  return found.sort((a, b) => (keyOf(a) === keyOf(b) ? 0 : keyOf(a) < keyOf(b) === (sort === 'latest') ? 1 : -1));
}

const latest = new WeakMap<Review, { readonly filter: string; readonly points: readonly OpenPoint[] }>();

/** The last answer is kept, because scrolling asks for one page of it after another. */
export function filteredPoints(review: Review, filter: PointFilter): readonly OpenPoint[] {
  let known = latest.get(review);
  if (known?.filter !== JSON.stringify(filter))
    known = { filter: JSON.stringify(filter), points: select(review, filter) };
  latest.set(review, known);
  return known.points;
}
