import { JOURNAL_FIELDS, type JournalField } from '../../capabilities.js';
import type { JournalDraft, Line } from '../../model/journal.js';
import type { Warning } from '../../results.js';

interface Loss {
  readonly code: string;
  readonly what: string;
  readonly present: (draft: JournalDraft) => unknown;
}

function onLine(code: string, what: string, present: (line: Line) => unknown): Loss {
  return { code, what, present: (draft) => draft.lines.some(present) };
}

const LOSSES: Readonly<Record<JournalField, Loss>> = {
  daybook: { code: 'daybook', what: 'daybooks', present: (draft) => draft.daybook },
  period: { code: 'period', what: 'period on a journal, only its date', present: (draft) => draft.period },
  status: { code: 'status', what: 'provisional journals', present: (draft) => draft.status === 'provisional' },
  reference: { code: 'reference', what: 'reference on a journal', present: (draft) => draft.reference },
  description: { code: 'description', what: 'header text on a journal', present: (draft) => draft.description },
  dueDate: { code: 'due-date', what: 'due date on a journal', present: (draft) => draft.dueDate },
  'line.description': onLine('line-description', 'text on a line', (line) => line.description),
  'line.reference': onLine('line-reference', 'reference on a line', (line) => line.reference),
  'line.date': onLine('line-date', 'date on a line', (line) => line.date),
  'line.dueDate': onLine('line-due-date', 'due date on a line', (line) => line.dueDate),
  'line.party': onLine('party', 'customer or supplier on a line', (line) => line.party),
  'line.dimensions': onLine('dimension', 'dimensions on a line', (line) => line.dimensions?.length),
  'line.dimensionSplit': onLine('dimension-split', 'line that is split over dimension values', (line) =>
    line.dimensions?.some(({ amount }) => amount !== undefined && amount !== line.amount),
  ),
  'line.tax': onLine('tax', 'tax label on a line', (line) => line.tax),
  'line.foreign': onLine('foreign-amount', 'foreign amount on a line', (line) => line.foreign),
  'line.quantity': onLine('quantity', 'quantity on a line', (line) => line.quantity),
};

/** One warning for each kind of field that the draft has and the target does not keep. */
export function lossWarnings(draft: JournalDraft, kept: readonly JournalField[], target: string): Warning[] {
  return JOURNAL_FIELDS.filter((field) => !kept.includes(field) && LOSSES[field].present(draft)).map((field) => ({
    code: `${LOSSES[field].code}-dropped`,
    field: field.replace('line.', 'lines[].'),
    message: `${target} has no ${LOSSES[field].what}.`,
  }));
}

/** Cuts a text to at most `length` UTF-16 units, never through the middle of a character. */
export function shortenText(text: string, length: number): string {
  return text.length <= length
    ? text
    : text
        .slice(0, length)
        .replace(/[\ud800-\udbff]$/, '')
        .trimEnd();
}
