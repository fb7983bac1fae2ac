export const FORMATS = ['ndjson', 'json', 'csv', 'xlsx', 'parquet'] as const;
export type Format = (typeof FORMATS)[number];

export const SQL_FORMATS = ['table', 'json', 'ndjson', 'csv', 'xlsx', 'parquet'] as const;
