import { badFile, quoted } from '../refusals.js';
import { type Column, filledCells } from './columns.js';
import type { FigureHeader } from './headers.js';
import type { BalanceTable } from './table.js';

/** One amount per row: a single column, or a debit and a credit column together. */
export interface Figure extends Omit<FigureHeader, 'side'> {
  /** The single column, or the one for debit. */
  readonly column: Column;
  readonly credit?: Column;
  /** The columns that mark the side of a single one. */
  readonly marks: readonly Column[];
}

const headingOf = ({ figure }: Column): string => [figure?.kind, figure?.span?.to, figure?.month].join();

/** A side column belongs to the nearest column of amounts before it, or else to the first one. */
function marksOf(column: Column, columns: readonly Column[], amounts: readonly Column[]): Column[] {
  const ownerOf = (mark: Column): Column | undefined => amounts.findLast(({ at }) => at < mark.at) ?? amounts[0];
  return columns.filter((mark) => mark.label === 'side' && ownerOf(mark) === column);
}

export function figuresOf(name: string, { columns, body }: BalanceTable): Figure[] {
  const isEmpty = ({ at }: Column): boolean => filledCells(body, at).length === 0;
  // DATEV heads its two columns of marks S and H, and either can be empty.
  const amounts = columns.filter((column) => column.figure && !(/^[sh]$/i.test(column.header) && isEmpty(column)));
  const credits = new Set(amounts.filter(({ figure }) => figure?.side === 'credit'));
  const unpaired: Column[] = [];
  const figures: Figure[] = [];
  for (const column of amounts) {
    if (column.figure === undefined || column.figure.side === 'credit') continue;
    if (column.figure.side === undefined) {
      figures.push({ ...column.figure, column, marks: marksOf(column, columns, amounts) });
      continue;
    }
    const alike = [...credits].filter((other) => headingOf(other) === headingOf(column));
    // In "Opening debit, Credit", the second header leaves the rest to the first.
    const next = [...credits].find(({ at, figure }) => at === column.at + 1 && figure?.kind === 'plain');
    const credit = next ?? alike[0];
    if (credit && credits.delete(credit)) figures.push({ ...column.figure, column, credit, marks: [] });
    else unpaired.push(column);
  }
  const alone = [...unpaired, ...credits].find((column) => column.figure?.kind !== 'comparative' && !isEmpty(column));
  if (alone) {
    throw badFile(
      `${name} has a column ${quoted(alone.header)}, but none for the other side.`,
      'Name both, as in --column debit=HEADER --column credit=HEADER.',
    );
  }
  return figures.filter(({ kind }) => kind !== 'comparative');
}
