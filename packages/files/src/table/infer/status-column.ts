import { isStatusWord, namesStatus, statusIn } from '../statuses.js';
import type { Roles } from './amounts.js';
import type { Column } from './column.js';
import { isMute } from './header-fit.js';

const OTHER_THINGS = ['account', 'party', 'tax', 'bank', 'project', 'period'] as const;

/** CiviCRM cancels a row by repeating it with a minus, and marks the repeat. Both rows are in the books. */
function marksReversals(status: Column, { debit, credit, amount }: Roles): boolean {
  if (!debit || !credit || !amount) return false;
  const rows = [...status.texts.keys()];
  const isMarked = (row: number): boolean => statusIn(status.header, status.texts[row] ?? '') !== undefined;
  const keyOf = (row: number, sign: number): string =>
    [debit.texts[row], credit.texts[row], sign * (amount.figures[row] ?? 0)].join('\n');
  const unmarked = new Set(rows.filter((row) => !isMarked(row)).map((row) => keyOf(row, 1)));
  const marked = rows.filter(isMarked);
  return marked.length > 0 && marked.every((row) => (amount.figures[row] ?? 0) < 0 && unmarked.has(keyOf(row, -1)));
}

/** The column that can mark a row as deleted or as a draft. The first such row can be past the sample. */
export function statusColumn(unread: readonly Column[], roles: Roles): Column | undefined {
  const candidates = unread.filter((column) => {
    const { header, meaning } = column;
    const isOfOther = OTHER_THINGS.some((idea) => meaning.ideas.has(idea)) && !meaning.words.includes('parent');
    if (isOfOther || column.holdsMoney) return false;
    return namesStatus(header) || (isMute(meaning) && column.mostly(isStatusWord));
  });
  const marks = (status: string) => (column: Column) =>
    column.texts.some((text) => statusIn(column.header, text) === status);
  const [marking] = ['void', 'unclear', 'provisional'].flatMap((status) => candidates.filter(marks(status)));
  const undated = candidates.filter((column) => !column.holdsDates(false));
  if (marking !== undefined) return marksReversals(marking, roles) ? undefined : marking;
  return undated.find(({ meaning }) => meaning.words.length === 1) ?? undated[0];
}
