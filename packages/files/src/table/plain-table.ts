import { Findings } from '../findings.js';
import { openDiskFile } from '../input/disk-file.js';
import { withContent } from '../input/unpack.js';
import { type LedgerFileOptions, parseFileOptions } from '../options.js';
import { badFile } from '../refusals.js';
import { cellText, isBlank, type Row } from './rows.js';

/** How many rows share one width of two cells or more. */
function regularity(rows: readonly Row[]): number {
  const widths = new Map<number, number>();
  for (const { cells } of rows) if (cells.length > 1) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  return Math.max(0, ...widths.values());
}

/** The rows of any CSV file or of a workbook's first sheet, as trimmed text, however it was saved. */
export async function* readTable(
  path: string,
  given: Pick<LedgerFileOptions, 'signal' | 'encoding' | 'separator' | 'sheet'> = {},
): AsyncGenerator<{ readonly line: number; readonly cells: readonly string[] }> {
  const options = parseFileOptions(given);
  const { signal } = options;
  const batches = await withContent(
    await openDiskFile(path),
    options,
    async (content): Promise<AsyncIterable<Row[]>> => {
      if ('workbook' in content) {
        const [sheet] = await (await import('../workbook/open.js')).openWorkbook(content, options);
        if (sheet === undefined) throw badFile(`${content.name} has no sheet.`, 'Save the workbook again.');
        return sheet.rows(signal);
      }
      const { csvRows, previews } = await import('./csv.js');
      const [best] = previews(content.head, options.separator).sort((a, b) => regularity(b.rows) - regularity(a.rows));
      return csvRows(content.name, content.text(new Findings(), signal), best?.separator ?? ',');
    },
  );
  for await (const rows of batches) {
    for (const row of rows) {
      const cells = row.cells.map(cellText);
      if (!isBlank(row) && !(row.line === 1 && /^sep=/i.test(cells[0] ?? ''))) yield { line: row.line, cells };
    }
  }
}
