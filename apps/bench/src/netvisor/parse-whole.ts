import { readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';

/** The baseline: fast-xml-parser makes a tree of the file, with its values left as text. Gives the number of vouchers. */
export function parseWhole(path: string): number {
  return new XMLParser({ ignoreAttributes: false, parseTagValue: false }).parse(readFileSync(path, 'utf8')).Root
    .Vouchers.Voucher.length;
}
