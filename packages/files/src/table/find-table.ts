import { Findings } from '../findings.js';
import type { Pass } from '../format.js';
import type { Content } from '../input/content.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile, option, quoted } from '../refusals.js';
import { openWorkbook } from '../workbook/open.js';
import { bestHeader } from './columns.js';
import { csvRows, previews } from './csv.js';
import { chosenPosition } from './headerless.js';
import { findHeader, isDataRow } from './infer/header-rows.js';
import { isComplete, type Source, settleColumns } from './infer/settle.js';
import type { Table } from './read.js';
import type { Row } from './rows.js';

/** A pass whose findings nobody hears, since reading the file finds them again. */
export function passOver(content: Content, { signal }: LedgerFileOptions): Pass {
  const findings = new Findings();
  async function* text(): AsyncGenerator<string> {
    if ('text' in content) yield* content.text(findings, signal);
  }
  return { name: content.name, findings, signal, text };
}

/** A text under each separator, or each sheet of a workbook. */
async function sourcesOf(content: Content, options: LedgerFileOptions): Promise<Source[]> {
  const headed = (preview: readonly Row[]): Pick<Source, 'preview' | 'header' | 'known'> => ({
    preview,
    header: findHeader(preview),
    known: bestHeader(preview, options.columns),
  });
  if ('head' in content) {
    return previews(content.head, options.separator).map(({ separator, rows }) => ({
      separator,
      ...headed(rows),
      rows: (pass) => csvRows(pass.name, pass.text(), separator),
    }));
  }
  const found: Source[] = [];
  for (const sheet of await openWorkbook(content, options)) {
    const preview = await sheet.firstRows(options.signal);
    found.push({ sheet: sheet.name, ...headed(preview), rows: ({ signal }) => sheet.rows(signal) });
  }
  return found;
}

const knownRoles = ({ known }: Source): number => Object.keys(known?.at ?? {}).length;
const dataRows = ({ preview }: Source): number => preview.filter(isDataRow).length;

/** The source that is most like a table of journals comes first. */
function byLikeness(a: Source, b: Source): number {
  if (isComplete(a.known) && isComplete(b.known))
    return knownRoles(b) - knownRoles(a) || b.known.headers.length - a.known.headers.length;
  return (
    Number(isComplete(b.known)) - Number(isComplete(a.known)) ||
    b.header.named - a.header.named ||
    dataRows(b) - dataRows(a) ||
    b.header.headers.length - a.header.headers.length
  );
}

function unknownChoice(
  name: string,
  { known, header }: Source,
  { columns = {} }: LedgerFileOptions,
): Error | undefined {
  const isThere = (choice: string | number | undefined): boolean =>
    !choice || header.headers[chosenPosition(header.headers, choice)] !== undefined;
  if (known?.unknown === undefined || Object.values(columns).every(isThere)) return undefined;
  const headers = known.headers.filter(Boolean).slice(0, 12).map(quoted).join(', ');
  return badFile(`${name} has no column ${quoted(known.unknown)}.`, `Line ${known.line} has ${headers}.`);
}

function checked(name: string, [table, ...others]: readonly [Table, ...Table[]]): Table {
  if (others.length > 0) {
    const names = [table, ...others].map(({ sheet = '' }) => quoted(sheet)).join(', ');
    throw badFile(`${name} has several sheets with journals: ${names}.`, `Choose one with ${option('sheet', 'NAME')}.`);
  }
  const { rivals } = table.columns;
  if (rivals === undefined) return table;
  throw badFile(
    `${name} has more than one column for ${rivals.role}: ${rivals.headers.map(quoted).join(', ')}.`,
    `Name the one in the company's currency with --column ${rivals.role}=HEADER.`,
  );
}

/** The table of journals in a text or a workbook, with its columns. */
export async function findTable(content: Content, options: LedgerFileOptions): Promise<Table> {
  const pass = passOver(content, options);
  const all = (await sourcesOf(content, options)).sort(byLikeness);
  const sources = 'head' in content ? all.slice(0, 1) : all;
  const settled: (Table | Error)[] = [];
  for (const source of sources)
    settled.push(unknownChoice(content.name, source, options) ?? (await settleColumns(pass, source, options)));

  const tables = settled.flatMap((one) => (one instanceof Error ? [] : one));
  const byKnownNames = tables.filter(({ sheet }) =>
    sources.some((one) => one.sheet === sheet && isComplete(one.known)),
  );
  const dated = tables.filter(({ columns }) => columns.at.date !== undefined);
  const hasKnownJournals = byKnownNames.some((table) => dated.includes(table));
  const [table, ...others] = hasKnownJournals || dated.length === 0 ? byKnownNames : dated;
  if (table !== undefined) return checked(content.name, [table, ...others]);
  throw settled[0] ?? badFile(`${content.name} has no sheet.`, 'Save the workbook again.');
}
