export { REPORT_FORMATS, type ReportFormat, reportChunks } from './formats.js';
export type { ReportView } from './report-view.js';
export { reconciliationSummary } from './summary.js';
