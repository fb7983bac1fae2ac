import { type Category, type DimensionType, isInvoice, type WireDimension } from '../office/chart.js';
import type { Office } from '../office/office.js';
import type { Fields } from './fields.js';
import type { LineType } from './view.js';

export interface LineDimensions {
  readonly dim1?: WireDimension;
  readonly dim2?: WireDimension;
  readonly dim3?: WireDimension;
}

/** One code can be a customer, a supplier and a cost centre at once. The line's account then decides. */
function levelTwoTypes(code: string, account: WireDimension | undefined, { chart }: Office): DimensionType[] {
  const ownTypes = (['DEB', 'CRD'] as const).filter(
    (type) => account !== undefined && chart.dimension(code, type)?.party?.controlAccount === account.code,
  );
  return account?.type === 'PNL' ? [...ownTypes, 'KPL', 'DEB', 'CRD'] : [...ownTypes, 'DEB', 'CRD', 'KPL'];
}

/** Looks up a line's dimensions, and refuses the ones that are unknown, hidden, of the wrong type or missing. */
export function readDimensions(fields: Fields, type: LineType, category: Category, office: Office): LineDimensions {
  const find = (name: string, types: readonly DimensionType[], code = fields.code(name)): WireDimension | undefined => {
    if (code === undefined) return undefined;
    if (code.length > 16) return fields.refuse(name, `De waarde van ${name} is langer dan 16 tekens.`);
    const found = office.chart.dimension(code, ...types);
    if (found && !found.hidden) return found;
    return fields.refuse(name, `Dimensie ${code} komt niet voor in administratie ${office.code}.`);
  };

  if (type === 'total' && isInvoice(category)) {
    fields.require('dim2');
    const dim2 = find('dim2', [category === 'sales' ? 'DEB' : 'CRD']);
    const mayDefault = office.variants.defaultAccountWhen === (fields.element('dim1') ? 'empty' : 'absent');
    const account = fields.code('dim1') ?? (mayDefault ? dim2?.party?.controlAccount : undefined);
    if (account === undefined) fields.require('dim1');
    return { dim1: find('dim1', ['BAS', 'PNL'], account), dim2 };
  }
  if (type !== 'vat') fields.require('dim1');
  const dim1 = find('dim1', ['BAS', 'PNL']);
  const dim2 = find('dim2', isInvoice(category) ? ['KPL'] : levelTwoTypes(fields.code('dim2') ?? '', dim1, office));
  return { dim1, dim2, dim3: find('dim3', ['PRJ', 'AST']) };
}
