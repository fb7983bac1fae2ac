export { fileConnector } from './connector.js';
export type { LedgerFileFormat } from './format.js';
export type { LedgerFile } from './ledger-file.js';
export { openLedgerFile } from './open.js';
export type { LedgerFileOptions } from './options.js';
export type { TableLayout } from './table/layout.js';
export { JOURNAL_COLUMNS, journalRows } from './table/own-columns.js';
export { readTable } from './table/plain-table.js';
export type { ColumnRole } from './table/roles.js';
