import type { Content } from '../input/content.js';
import { cellText } from '../table/rows.js';

const REPORT = 'a report of Crossledger';
const MAPPING = 'a mapping';
const MAPPING_HEADER = /^\s*(sep=.\s+)?("?type"?\W)?"?from"?\W"?to"?(\W"?(fromName|whenDimension)|\W*$)/im;

/** How each starts. An export of journals is not here, because it is a ledger. */
const STARTS: readonly (readonly [RegExp, string])[] = [
  [/^\s*\{\s*("version": ?\d+,\s*)?"(verdict|agrees)":/, REPORT],
  [/^\s*\{\s*"format": ?"[\w.-]+",\s*"journals": ?\d/, REPORT],
  [/^\s*(sep=.\s+)?"?Entry"?\W"?Status"?\W"?Cause"?\W/, REPORT],
  [/^The books (do not )?agree\b/m, REPORT],
  [/^\s*\{(?!.*"lines"\s*:).*"(connections|connectors)"\s*:/s, 'a config of Crossledger'],
  [/^\s*\{(?!.*"lines"\s*:).*"(accounts|parties|dimensions|daybooks|taxCodes)"\s*:\s*\{/s, MAPPING],
];
const START_LENGTH = 4096;

function ownText(head: string): string | undefined {
  const start = head.slice(0, START_LENGTH).replace(/^\s*(\/\/|#(?=\s)).*$/gm, '');
  const firstLines = start.trimStart().split(/[\r\n]+/, 2);
  if (MAPPING_HEADER.test(firstLines.join('\n'))) return MAPPING;
  return STARTS.find(([pattern]) => pattern.test(start))?.[1];
}

/** The first rows of a workbook's sheets, as text with tabs. */
export async function previewOf(content: Content, signal: AbortSignal | undefined): Promise<string> {
  if ('head' in content) return content.head;
  const rows = [];
  for (const sheet of await content.workbook.sheets(signal)) rows.push(...(await sheet.firstRows(signal)));
  return rows.map(({ cells }) => cells.map(cellText).join('\t')).join('\n');
}

/** What a file is, if it is one that Crossledger writes or is set up with. */
export async function ownOutput(content: Content, signal: AbortSignal | undefined): Promise<string | undefined> {
  if ('head' in content) return ownText(content.head);
  if (content.workbook.format === 'html') return undefined;
  const sheets = (await content.workbook.sheets(signal)).map(({ name }) => name.replace(/ \d+$/, ''));
  if (['Summary', 'Balances', 'Differences'].every((name) => sheets.includes(name))) return REPORT;
  return sheets.length === 1 ? ownText(await previewOf(content, signal)) : undefined;
}
