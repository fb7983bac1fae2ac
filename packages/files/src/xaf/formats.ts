import type { Format } from '../format.js';
import { readXaf } from './read.js';
import { xafVersion } from './version.js';

function xaf3(version: '3.1' | '3.2'): Format {
  return {
    name: `xaf-${version}`,
    holds: [
      'daybook',
      'period',
      'reference',
      'description',
      'line.description',
      'line.reference',
      'line.date',
      'line.party',
      'line.dimensions',
      'line.tax',
      'line.foreign',
      'line.quantity',
    ],
    hasOpeningBalances: true,
    recognises: (head) => xafVersion(head) === version,
    read: readXaf,
  };
}

export const xaf31 = xaf3('3.1');
export const xaf32 = xaf3('3.2');
