import type { Chunks } from '../output.js';
import { csvChunks } from '../sheets/csv.js';
import { reportJson } from './json.js';
import type { Paper } from './paper.js';

export const REPORT_FORMATS = ['json', 'csv', 'xlsx', 'html'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export async function reportChunks(papers: readonly Paper[], format: ReportFormat): Promise<Chunks> {
  if (format === 'json') return reportJson(papers.map(({ report }) => report));
  if (format === 'html') return [await (await import('./html/page.js')).reportPage(papers)];
  const { differencesTable, workpaperSheets } = await import('./workpaper.js');
  if (format === 'csv') return csvChunks(differencesTable(papers));
  return (await import('../sheets/xlsx.js')).xlsxChunks(workpaperSheets(papers));
}
