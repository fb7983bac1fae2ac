import { isStatusWord, namesStatus, statusIn } from '../statuses.js';
import type { Column } from './column.js';
import { isMute } from './header-fit.js';

const OTHER_THINGS = ['account', 'party', 'tax', 'bank', 'project', 'period'] as const;

/** The column that can mark a row as deleted or as a draft. The first such row can be past the sample. */
export function statusColumn(unread: readonly Column[]): Column | undefined {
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
  return marking ?? undated.find(({ meaning }) => meaning.words.length === 1) ?? undated[0];
}
