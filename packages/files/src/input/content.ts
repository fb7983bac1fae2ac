import type { LedgerFileOptions } from '../options.js';
import { SAVE_AS_XLSX } from '../refusals.js';
import type { Sheet, Workbook } from '../workbook/sheet.js';
import type { Input } from './input.js';
import { isBareXls, isCompoundFile, markupWorkbook, notRead } from './signatures.js';
import { type TextContent, textContent } from './text-content.js';
import type { Archive } from './zip.js';

export type { TextContent };

export interface WorkbookContent {
  readonly name: string;
  readonly workbook: Workbook;
}

/** What is left when all packing is taken off. */
export type Content = TextContent | WorkbookContent;

/** The content of a file that is not packed. */
export async function plainContent(input: Input, head: Buffer, options: LedgerFileOptions): Promise<Content> {
  const { name } = input;
  if (isCompoundFile(head) || isBareXls(head)) {
    return workbookContent(name, 'xls', async (signal) =>
      (await import('../workbook/xls.js')).xlsSheets(input, signal),
    );
  }
  const text = await textContent(input, head, options);
  const format = markupWorkbook(text.head);
  if (format === undefined) return text;
  return workbookContent(name, format, async (signal) => {
    if (format === 'html') return (await import('../workbook/html.js')).htmlSheets(text, signal);
    if (format === 'ods') return (await import('../workbook/ods.js')).flatOdsSheets(text, signal);
    return (await import('../workbook/spreadsheetml.js')).spreadsheetMlSheets(text, signal);
  });
}

/** The content of a zip that is one document. Nothing for a zip of files. */
export function zippedContent({ name }: Input, archive: Archive): Content | undefined {
  if (archive.has('xl/workbook.xml')) {
    return workbookContent(name, 'xlsx', async (signal) =>
      (await import('../workbook/xlsx.js')).xlsxSheets(name, archive, signal),
    );
  }
  if (archive.has('mimetype') || (archive.has('content.xml') && archive.has('META-INF/manifest.xml'))) {
    return workbookContent(name, 'ods', async (signal) =>
      (await import('../workbook/ods.js')).odsSheets(name, archive, signal),
    );
  }
  if (archive.has('xl/workbook.bin')) throw notRead(name, 'a binary workbook (.xlsb)', SAVE_AS_XLSX);
  if (archive.has('[Content_Types].xml')) throw notRead(name, 'an office document other than a workbook', SAVE_AS_XLSX);
  return undefined;
}

/** Several readers look at a workbook in turn, so its sheets are listed once. */
function workbookContent(name: string, format: Workbook['format'], list: Workbook['sheets']): WorkbookContent {
  let listed: readonly Sheet[] | undefined;
  const sheets: Workbook['sheets'] = async (signal) => {
    listed ??= await list(signal);
    return listed;
  };
  return { name, workbook: { format, sheets } };
}
