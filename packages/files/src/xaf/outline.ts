import { children, type XmlElement, XmlReader } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';

// Subledgers restate the lines of parties: reading them would count those twice.
const SKIPPED = new Set(['subledgers', 'obSubledgers', 'customerSupplierHistory', 'glAccountHistory', 'taxonomy']);
const PLACES: ReadonlyMap<string, string> = new Map([
  ['transaction', 'auditfile/company/transactions/journal'],
  ['trLine', 'auditfile/company/transactions/journal/transaction'],
  ['obLine', 'auditfile/company/openingBalance'],
]);

/** A reader that builds the outline: the file without its transactions. Those go to `onRecord`, or are skipped. */
export function outlineReader(
  name: string,
  onRecord?: (transaction: XmlElement, ancestors: readonly XmlElement[]) => void,
): XmlReader {
  const reader: XmlReader = new XmlReader(
    { name, kind: 'file' },
    {
      onRecord,
      select(element, ancestors) {
        const place = PLACES.get(element.name);
        if (place !== undefined && place !== ancestors.map((ancestor) => ancestor.name).join('/')) {
          throw badFile(`${name} has a <${element.name}> outside ${place} (line ${reader.line}).`, EXPORT_AGAIN);
        }
        if (element.name === 'company' && children(ancestors[0], 'company').length > 0 && ancestors.length === 1) {
          throw badFile(`${name} has a second <company> (line ${reader.line}).`, 'Export one file per company.');
        }
        if (element.name === 'transaction') return onRecord ? 'record' : 'skip';
        return SKIPPED.has(element.name) ? 'skip' : undefined;
      },
    },
  );
  return reader;
}

export async function readOutline(pass: Pass): Promise<XmlElement> {
  const reader = outlineReader(pass.name);
  for await (const piece of pass.text()) reader.write(piece);
  return reader.end();
}
