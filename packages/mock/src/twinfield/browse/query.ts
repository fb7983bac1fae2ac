import { childOf, childrenOf, childText, type XmlNode } from '../../xml/parse.js';
import { NO_SUCH_OFFICE } from '../documents/echo.js';
import type { Office } from '../office/office.js';
import { Fault } from '../soap/faults.js';
import { COLUMNS, type Column, PREFIX } from './columns.js';
import { ColumnError, criterionOf, type Test } from './criteria.js';
import { DEFINITIONS, type Definition } from './definitions.js';

export interface Field {
  /** Without the prefix. */
  readonly field: string;
  readonly column: Column;
}

export interface Query {
  readonly definition: Definition;
  readonly shown: readonly (Field & { readonly label: string })[];
  readonly criteria: readonly (Field & { readonly test: Test })[];
  readonly order: readonly (Field & { readonly descending: boolean })[];
  readonly optimized: boolean;
}

function fieldIn(node: XmlNode, { fields }: Definition): Field {
  const name = childText(node, 'field') ?? '';
  const field = name.startsWith(PREFIX) ? name.slice(PREFIX.length) : '';
  const column = fields.includes(field) ? COLUMNS.get(field) : undefined;
  if (column === undefined) throw new ColumnError(`Veld ${name} bestaat niet.`);
  return { field, column };
}

/** Reads a `columns` request. The defaults in a code's definition are not applied. */
export function readQuery(request: XmlNode, { code: company, variants }: Office): Query {
  const { code = '', optimize } = request.attributes;
  const definition = DEFINITIONS.get(code);
  if (definition === undefined) throw new ColumnError(`The mock does not know browse code "${code}".`);
  const columns = childrenOf(request, 'column').map((node) => ({ node, ...fieldIn(node, definition) }));

  const shown = columns
    .filter(({ node }) => childText(node, 'visible') === 'true')
    .map(({ node, field, column }) => {
      if (definition.filterOnly.includes(field)) throw new Fault(100, `${PREFIX}${field} cannot be shown in ${code}.`);
      return { field, column, label: childOf(node, 'label')?.text ?? '' };
    });
  if (shown.length === 0) throw new ColumnError('Er zijn geen zichtbare kolommen.');

  const criteria = columns.flatMap(({ node, field, column }) => {
    const test = criterionOf(node, field, column.type, variants);
    if (test === undefined) return [];
    if (!definition.criteria.includes(field) && variants.undeclaredCriteria === 'fault') {
      throw new Fault(100, `${PREFIX}${field} is not a criterion of ${code}.`);
    }
    if (field === 'head.office' && !test(company)) throw new ColumnError(NO_SUCH_OFFICE);
    return { field, column, test };
  });

  const order = (definition.sorts ? childrenOf(request, 'sort') : []).flatMap((sort) =>
    childrenOf(sort, 'field').map((node) => ({
      ...fieldIn({ ...sort, children: [node] }, definition),
      descending: childText(sort, 'order') === 'descending',
    })),
  );
  if (order.length > 3) throw new ColumnError('Er kan op hoogstens drie velden gesorteerd worden.');
  if (variants.browseColumns === 'reversed') shown.reverse();
  // Balances are those of the generic regime unless another is asked for.
  const regime = COLUMNS.get('head.balanceregimeprompt');
  if (regime && definition.sums && !criteria.some(({ column }) => column === regime)) {
    criteria.push({ field: 'head.balanceregimeprompt', column: regime, test: (cell) => cell === 'Generic' });
  }
  return { definition, shown, criteria, order, optimized: optimize === 'true' && variants.browseOptimizes };
}
