import type { WorkbookContent } from '../input/content.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile, quoted } from '../refusals.js';
import type { Sheet } from './sheet.js';

/** The visible sheets, or the one that is asked for. */
export async function openWorkbook(
  { name, workbook }: WorkbookContent,
  { sheet: wanted, signal }: LedgerFileOptions,
): Promise<Sheet[]> {
  const all = await workbook.sheets(signal);
  // A web page has no sheets to choose from, and the option may be meant for another file of the command.
  if (!wanted || workbook.format === 'html') return all.filter((sheet) => !sheet.isHidden);
  const chosen = all.filter((sheet) => sheet.name.toLowerCase() === wanted.toLowerCase());
  if (chosen.length > 0) return chosen;
  throw badFile(`${name} has no sheet ${quoted(wanted)}.`, `It has ${all.map((one) => quoted(one.name)).join(', ')}.`);
}
