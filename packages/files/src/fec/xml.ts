import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { Format, Pass } from '../format.js';
import { type NamedColumns, NamedRow } from '../named-row.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { Transactions } from '../xml/transactions.js';
import { checkLinesRead } from '../xml/unread-money.js';
import { fecFormat } from './format.js';

/** The text form's columns, each with the other names that it has in XML. */
const FIELDS = [
  ['JournalCode'],
  ['JournalLib'],
  ['EcritureNum'],
  ['EcritureDate'],
  ['EcritureLib'],
  ['PieceRef'],
  ['CompteNum'],
  ['CompteLib'],
  ['CompAuxNum', 'CompteAuxNum'],
  ['CompAuxLib', 'CompteAuxLib'],
  ['Debit'],
  ['Credit'],
  ['Montant'],
  ['Sens'],
  ['Montantdevise'],
  ['Idevise'],
] as const;
const COLUMNS = new Map(FIELDS.map(([name], index) => [name.toLowerCase(), index]));

/** A field is on the line, on its entry or on its daybook. */
function cellsOf(levels: readonly (XmlElement | undefined)[]): string[] {
  return FIELDS.map((names) => levels.flatMap((level) => names.map((name) => textOf(level, name))).find(Boolean) ?? '');
}

async function* xmlRows(pass: Pass): AsyncGenerator<NamedRow[]> {
  const table: NamedColumns = { fileName: pass.name, columns: COLUMNS, decimal: '.', unit: '<ligne> number' };
  const entries = new Transactions<{ daybook: XmlElement | undefined }>(pass, {
    path: ['comptabilite', 'exercice', 'journal', 'ecriture'],
    skipped: [],
    isKnown: (_, daybook) => Boolean(child(daybook, 'JournalCode')),
    setting: (_, daybook) => ({ daybook }),
  });
  let count = 0;
  for await (const piece of pass.text()) {
    yield (await entries.write(piece)).flatMap(([entry, { daybook }]) => {
      const lines = children(entry, 'ligne');
      checkLinesRead(pass, textOf(entry, 'EcritureNum') ?? 'without a number', entry.children, lines);
      return lines.map((line) => new NamedRow(table, { line: ++count, cells: cellsOf([line, entry, daybook]) }));
    });
  }
  entries.end();
  if (count === 0) throw badFile(`${pass.name} is a FEC without a <ligne>.`, EXPORT_AGAIN);
}

/** The XML form, which says once for each daybook and entry what the text form repeats on every row. */
export const xmlFec: Format = fecFormat(xmlRows);
