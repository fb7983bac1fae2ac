import { reportJson } from './json.js';
import type { ReportView } from './report-view.js';
import { csvChunks } from './sheets/csv.js';
import type { Chunks } from './sheets/sheet.js';

export const REPORT_FORMATS = ['json', 'csv', 'xlsx', 'html'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export async function reportChunks(views: readonly ReportView[], format: ReportFormat): Promise<Chunks> {
  if (format === 'json') return reportJson(views.map(({ report }) => report));
  if (format === 'html') return [await (await import('./html/page.js')).reportPage(views)];
  const { differencesTable, workpaperSheets } = await import('./workpaper.js');
  if (format === 'csv') return csvChunks(differencesTable(views));
  return (await import('./sheets/xlsx.js')).xlsxChunks(workpaperSheets(views));
}
