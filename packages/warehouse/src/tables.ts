import type { Readable } from '@crossledger/core';

export type ColumnType = 'text' | 'integer' | 'boolean' | 'date' | 'amount' | 'decimal';

export interface Column {
  readonly name: string;
  readonly type: ColumnType;
}

export interface TableDefinition {
  readonly description: string;
  /** The columns that tell rows apart, and that give their order. */
  readonly key: readonly string[];
  /** Each with the SQL that takes it from `item`: a journal with its `line`, or one object of a list. */
  readonly columns: readonly (Column & { readonly source: string })[];
}

const TYPES: readonly ColumnType[] = ['text', 'integer', 'boolean', 'date', 'amount', 'decimal'];

/** A column is `name`, `name:type` or `name:type=SQL`. Without SQL it is the item's field of that name. */
function table(description: string, key: string, ...specs: readonly string[]): TableDefinition {
  const columns = specs.map((spec) => {
    const [, name = '', type, source = `item."${name}"`] = /^(\w+)(?::(\w+))?(?:=(.+))?$/s.exec(spec) ?? [];
    return { name, type: TYPES.find((known) => known === type) ?? 'text', source };
  });
  return { description, key: key.split(' '), columns };
}

const HEADER = [
  'date:date',
  'year:integer=coalesce(item.period.year, item.date[1:4]::INTEGER)',
  "period=item.period.year || '/' || printf('%02d', item.period.number)",
  'daybook',
  'number',
  'kind',
  "status=coalesce(item.status, 'final')",
  'currency',
];
const dimension = (type: string): string =>
  `array_to_string([d.code FOR d IN line.dimensions IF d.type = '${type}'], ', ').nullif('')`;
const side = (test: string): string =>
  `coalesce(list_sum([ltrim(l.amount, '-')::AMOUNT FOR l IN item.lines IF l.amount ${test} '-%']), 0)`;

/** The tables of a copy. SQL, OData and the Parquet files all have these columns. */
export const TABLES = {
  journals: table(
    'One row per journal',
    'date id',
    ...['id', ...HEADER, 'reference', 'description', 'dueDate:date', 'marker', 'lineCount:integer=len(item.lines)'],
    ...[`debit:amount=${side('NOT LIKE')}`, `credit:amount=${side('LIKE')}`],
  ),
  lines: table(
    "One row per line, with its journal's fields. amount is debit less credit",
    'date journal line',
    ...['journal=item.id', 'line:integer=position', ...HEADER, 'account=line.account', 'amount:amount=line.amount'],
    ...[
      "debit:amount=if(line.amount LIKE '-%', '0', line.amount)",
      "credit:amount=if(line.amount LIKE '-%', line.amount[2:], '0')",
    ],
    ...[
      'reference=coalesce(line.reference, item.reference)',
      'description=coalesce(line.description, item.description)',
    ],
    ...[
      'partyRole=line.party.role',
      'party=line.party.code',
      `costCentre=${dimension('cost-centre')}`,
      `project=${dimension('project')}`,
    ],
    ...[
      "dimensions=to_json(line.dimensions).replace(',\"amount\":null', '')",
      'taxCode=line.tax.code',
      'taxRate:decimal=line.tax.rate',
    ],
    ...[
      'taxAmount:amount=line.tax.amount',
      'foreignCurrency=line.foreign.currency',
      'foreignAmount:amount=line.foreign.amount',
    ],
    ...[
      'quantity:decimal=line.quantity',
      'lineDate:date=coalesce(line.date, item.date)',
      'dueDate:date=coalesce(line.dueDate, item.dueDate)',
    ],
  ),
  accounts: table('The chart of accounts', 'code', 'code', 'name', 'type', 'path', 'active:boolean'),
  parties: table(
    'Customers and suppliers',
    'role code',
    ...['role', 'code', 'name', 'active:boolean', 'contact', 'email', 'phone', 'taxNumber', 'registrationNumber'],
    ...[
      'address=item.address.lines',
      'postcode=item.address.postcode',
      'city=item.address.city',
      'country=item.address.country',
    ],
    ...['bankAccounts', 'creditLimit:amount', 'paymentTermDays:integer', 'controlAccount', 'taxCode'],
  ),
  dimensions: table(
    'Cost centres, projects and the like',
    'type code',
    'type',
    'code',
    'name',
    'parent',
    'active:boolean',
  ),
  periods: table(
    'Fiscal periods',
    'year number',
    'year:integer',
    'number:integer',
    'name',
    'start:date',
    'end:date',
    'status',
    'closedThrough:date',
  ),
  daybooks: table('The series that journals are booked in', 'code', 'code', 'name', 'kind'),
  tax_codes: table('Tax codes', 'code', 'code', 'name', 'kind', 'rates', 'accounts'),
  opening_balances: table(
    'Opening balances that the source keeps apart from its journals',
    'row',
    'row:integer=position',
    'account',
    'amount:amount',
    'date:date',
    'partyRole=item.party.role',
    'party=item.party.code',
  ),
  balances: table(
    "The movement per account over all time, summed from the lines, and checked against the source's own figure where it has one",
    'account',
    'account',
    'amount:amount',
  ),
  open_items: table(
    'Unpaid invoices and unmatched payments at the time of the sync',
    'row',
    ...[
      'row:integer=position',
      'role',
      'party',
      'partyName',
      'amount:amount',
      'openAmount:amount',
      'foreignCurrency=item.foreign.currency',
    ],
    ...[
      'foreignAmount:amount=item.foreign.amount',
      'date:date',
      'dueDate:date',
      'reference',
      'account',
      'journal',
      'line',
    ],
  ),
} as const;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES: readonly TableName[] = Object.keys(TABLES).filter(
  (name): name is TableName => name in TABLES,
);

export const LIST_NAMES = {
  accounts: 'accounts',
  parties: 'parties',
  dimensions: 'dimensions',
  periods: 'periods',
  daybooks: 'daybooks',
  tax_codes: 'taxCodes',
  opening_balances: 'openingBalances',
  balances: 'balances',
  open_items: 'openItems',
} as const satisfies Record<string, Readable>;

/** The tables of a copy, with their columns and keys. One without a `list` of the ledger is made from the journals. */
export function describeTables(): { name: TableName; key: readonly string[]; columns: Column[]; list?: Readable }[] {
  return TABLE_NAMES.map((name) => ({
    name,
    list: name === 'journals' || name === 'lines' || name === 'balances' ? undefined : LIST_NAMES[name],
    key: TABLES[name].key,
    columns: TABLES[name].columns.map((one) => ({ name: one.name, type: one.type })),
  }));
}

/** How many digits a copy's amounts have, and how many of them are decimals. */
export type Precision = readonly [digits: number, decimals: number];

export function sqlType(type: ColumnType, [digits, decimals]: Precision): string {
  const amount = `DECIMAL(${digits}, ${decimals})`;
  return { text: 'VARCHAR', integer: 'INTEGER', boolean: 'BOOLEAN', date: 'DATE', amount, decimal: 'DECIMAL(38, 10)' }[
    type
  ];
}

export function selectList(name: TableName, precision: Precision): string {
  const typed = ({ name: column, type, source }: TableDefinition['columns'][number]): string =>
    `CAST(${source.replace('::AMOUNT', `::${sqlType('amount', precision)}`)} AS ${sqlType(type, precision)}) AS "${column}"`;
  return TABLES[name].columns.map(typed).join(', ');
}
