import type { MarkedFormat } from '../format.js';
import { readXaf } from './read.js';
import { xafVersion } from './version.js';

function xaf(version: '3.1' | '3.2' | '4.0'): MarkedFormat {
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
    read: (pass) => readXaf(pass, version === '4.0'),
  };
}

export const xaf31 = xaf('3.1');
export const xaf32 = xaf('3.2');
export const xaf40 = xaf('4.0');
