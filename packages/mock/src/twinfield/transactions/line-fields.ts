import { type Category, isInvoice } from '../office/chart.js';
import type { LineType } from './view.js';

const EVERY_LINE = ['dim1', 'debitcredit', 'value', 'description', 'comment', 'freechar'];
const CONVERSION = ['basevalue', 'rate', 'repvalue', 'reprate'];
export const PERFORMANCE = ['performancetype', 'performancecountry', 'performancevatnumber', 'performancedate'];

function ownFields(type: LineType, category: Category): string[] {
  const performance = category === 'purchase' ? [] : PERFORMANCE;
  if (type === 'total')
    return [isInvoice(category) ? 'dim2' : 'invoicenumber', 'vattotal', 'vatbasetotal', 'vatreptotal'];
  if (type === 'vat') {
    const dimensions = category === 'purchase' ? ['dim2', 'dim3'] : [];
    return ['vatcode', 'vatturnover', 'vatbaseturnover', 'vatrepturnover', 'baseline', ...dimensions, ...performance];
  }
  const document = isInvoice(category) ? [] : ['invoicenumber', 'duedate', 'currencydate'];
  return [
    'dim2',
    'dim3',
    'vatcode',
    'vatvalue',
    'vatbasevalue',
    'vatrepvalue',
    'destoffice',
    ...document,
    ...performance,
  ];
}

/** The elements that the vendor's documentation permits on a line. */
export function lineFields(type: LineType, category: Category): string[] {
  return [...EVERY_LINE, ...CONVERSION, ...ownFields(type, category)];
}
