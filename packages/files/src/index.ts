export type { LedgerFileFormat } from './format.js';
export type { LedgerFile } from './ledger-file.js';
export { type LedgerFileOptions, openLedgerFile } from './open.js';
