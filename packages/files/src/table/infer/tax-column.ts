import { isNought } from '../rough-row.js';
import type { Roles } from './amounts.js';
import type { Column } from './column.js';
import type { Evidence } from './evidence.js';
import { figuresIn } from './twin-amounts.js';

/** "Tax" can head codes, rates or amounts. It is the amount where it is the difference between net and gross. */
export function withTaxAmount(evidence: Evidence, roles: Roles, unread: readonly Column[]): Roles {
  const read = figuresIn(roles)?.figures;
  if (read === undefined || roles.taxAmount || evidence.isChosen('taxAmount')) return roles;
  const size = (figures: readonly number[], row: number): number => Math.abs(figures[row] ?? 0);
  const isDifference = (tax: Column, other: Column): boolean =>
    read.every((_, row) => isNought(Math.abs(size(read, row) - size(other.figures, row)) - size(tax.figures, row)));
  const figures = unread.filter((column) => column.holdsNumbers);
  const taxAmount = evidence.free.find(
    (tax) =>
      (figures.includes(tax) || tax === roles.taxCode) &&
      tax.meaning.ideas.has('tax') &&
      tax.figures.some(Boolean) &&
      figures.some((other) => other !== tax && isDifference(tax, other)),
  );
  if (taxAmount === undefined) return roles;
  return { ...roles, taxAmount, taxCode: roles.taxCode === taxAmount ? undefined : roles.taxCode };
}
