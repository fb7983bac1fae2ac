export type { Comparison, Condition, Value } from './copy/conditions.js';
export type { Copy } from './copy/copy.js';
export type { PageRequest, Position } from './copy/pages.js';
export type { NamedTable } from './query/named-tables.js';
export type { Query, QueryOptions } from './query/query.js';
export type { SyncOptions, SyncResult } from './sync/sync.js';
export { type Column, describeTables, type TableName } from './tables.js';
export { openWarehouse, type Warehouse } from './warehouse.js';
