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
