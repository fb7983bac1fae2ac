export const ENTITIES = [
  'journals',
  'lines',
  'accounts',
  'parties',
  'dimensions',
  'periods',
  'daybooks',
  'tax-codes',
  'opening-balances',
  'balances',
  'open-items',
] as const;
export type Entity = (typeof ENTITIES)[number];

export const FORMATS = ['ndjson', 'json', 'csv', 'xlsx', 'parquet'] as const;
export type Format = (typeof FORMATS)[number];

export const SQL_FORMATS = ['table', 'json', 'ndjson', 'csv', 'xlsx', 'parquet'] as const;
