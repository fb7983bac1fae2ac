import { roughNumber } from '../numbers.js';
import { isNought } from '../rough-row.js';
import type { Row } from '../rows.js';
import type { Column } from './column.js';
import type { Evidence } from './evidence.js';

/** A total of one row only repeats it, which any column can do. */
const FEWEST_SUMMED = 2;

function sumsUp({ rows, totals }: Evidence, { at, figures }: Column): boolean {
  const stated = ({ cells }: Row): number => roughNumber(cells[at]);
  let [next, whole, summed] = [0, 0, 0];
  for (const total of totals) {
    const first = next;
    let part = 0;
    for (; (rows[next]?.line ?? Infinity) < total.line; next++) part += figures[next] ?? 0;
    whole += part;
    // The total of a group follows those of its parts.
    if (next === first) continue;
    if (!isNought(stated(total) - part) && !isNought(stated(total) - whole)) return false;
    if (!isNought(part)) summed = Math.max(summed, next - first);
  }
  return summed >= FEWEST_SUMMED;
}

/** In each of the columns, every total row is the sum of the rows above it. */
export const totalsAddUp = (evidence: Evidence, columns: readonly Column[]): boolean =>
  columns.every((column) => sumsUp(evidence, column));
