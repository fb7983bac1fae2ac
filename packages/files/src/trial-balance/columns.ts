import type { LedgerFileOptions } from '../options.js';
import { type Cell, cellText, type Row } from '../table/rows.js';
import { isAmount } from './cells.js';
import { type FigureHeader, figureHeader, type Label, labelOf } from './headers.js';
import { writtenPeriod } from './periods.js';
import { markedSide } from './words.js';

export interface Column {
  readonly at: number;
  readonly header: string;
  readonly label?: Label | 'side' | 'unheaded';
  readonly figure?: FigureHeader;
  /** The options name it. */
  readonly isChosen?: boolean;
}

type Meaning = Pick<Column, 'label' | 'figure'>;

/** What each role of the `columns` option makes of a column. */
const CHOSEN: Readonly<Record<string, Meaning>> = {
  account: { label: 'code' },
  accountName: { label: 'name' },
  description: { label: 'name' },
  period: { label: 'period' },
  year: { label: 'year' },
  side: { label: 'side' },
  costCentre: { label: 'dimension' },
  project: { label: 'dimension' },
  debit: { figure: { kind: 'plain', side: 'debit' } },
  credit: { figure: { kind: 'plain', side: 'credit' } },
  amount: { figure: { kind: 'plain' } },
  balance: { figure: { kind: 'closing' } },
  opening: { figure: { kind: 'opening' } },
  openingDebit: { figure: { kind: 'opening', side: 'debit' } },
  openingCredit: { figure: { kind: 'opening', side: 'credit' } },
  movement: { figure: { kind: 'movement' } },
  closing: { figure: { kind: 'closing' } },
  closingDebit: { figure: { kind: 'closing', side: 'debit' } },
  closingCredit: { figure: { kind: 'closing', side: 'credit' } },
  date: { label: 'journal' },
  dateOrAccount: { label: 'journal' },
  number: { label: 'journal' },
  daybook: { label: 'journal' },
};

export function filledCells(rows: readonly Row[], at: number): Cell[] {
  return rows.map(({ cells }) => cells[at] ?? '').filter((cell) => cellText(cell) !== '');
}

export function mostAre(cells: readonly Cell[], test: (text: string, cell: Cell) => boolean): boolean {
  return cells.filter((cell) => test(cellText(cell), cell)).length * 2 > cells.length;
}

/** A header is believed only where the cells under it fit: in Sweden, "Period" is a column of amounts. */
function meaningOf(header: string, cells: readonly Cell[], { dateOrder }: LedgerFileOptions): Meaning {
  const label = labelOf(header);
  const isPeriod = (cell: Cell): boolean => writtenPeriod(cellText(cell), dateOrder) !== undefined;
  const mayBeAmounts = label === 'period' && cells.some((cell) => isAmount(cell) && !isPeriod(cell));
  if (label && !mayBeAmounts) return { label };
  if (mostAre(cells, (text) => markedSide(text) !== undefined)) return { label: 'side' };
  if (header === '') return cells.length > 0 ? { label: 'unheaded' } : {};
  const figure = figureHeader(header, dateOrder);
  // One amount is enough, so that what is wrong with the other cells is reported.
  return cells.length === 0 || cells.some(isAmount) ? { figure } : {};
}

function positionOf(headers: readonly string[], choice: string | number): number {
  const wanted = String(choice).trim().toLowerCase();
  const named = typeof choice === 'string' ? headers.findIndex((header) => header.toLowerCase() === wanted) : -1;
  return named < 0 && /^\d+$/.test(wanted) ? Number(wanted) - 1 : named;
}

function isLike(column: Column, { label, figure }: Meaning): boolean {
  if (figure === undefined) return column.label === label && label !== 'journal' && label !== 'dimension';
  return column.figure?.kind === figure.kind;
}

/** What each column is. Nothing if the options name a column that these headers lack. */
export function columnsOf(
  headers: readonly string[],
  below: readonly Row[],
  options: LedgerFileOptions,
): Column[] | undefined {
  let columns = headers.map(
    (header, at): Column => ({ at, header, ...meaningOf(header, filledCells(below, at), options) }),
  );
  for (const [role, choice] of Object.entries(options.columns ?? {})) {
    const meaning = CHOSEN[role] ?? {};
    const chosenAt = choice === '' ? undefined : positionOf(headers, choice);
    if (chosenAt !== undefined && headers[chosenAt] === undefined) return undefined;
    columns = columns.map((column) => {
      const { at, header } = column;
      const figure = meaning.figure && { ...meaning.figure, span: column.figure?.span, month: column.figure?.month };
      if (at === chosenAt) return { at, header, label: meaning.label, figure, isChosen: true };
      // Naming one side of a pair leaves the other side as it was found.
      const isOtherSide = meaning.figure?.side && column.figure?.side && meaning.figure.side !== column.figure.side;
      return !column.isChosen && !isOtherSide && isLike(column, meaning) ? { at, header } : column;
    });
  }
  return columns;
}
