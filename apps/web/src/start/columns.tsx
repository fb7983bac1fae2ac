import type { TableLayout } from '@crossledger/files';
import type { JSX } from 'preact';
import type { Inspection } from '../answers.js';
import { Choice, Wide } from '../parts/controls.js';
import type { FileOptions } from './request.js';

type Role = NonNullable<TableLayout['columns'][number]['role']>;

const ROLES: Readonly<Record<Role, string>> = {
  date: 'Date',
  number: 'Journal number',
  daybook: 'Daybook',
  account: 'Account',
  accountName: 'Account name',
  dateOrAccount: 'Date or account',
  debit: 'Debit',
  credit: 'Credit',
  amount: 'Amount',
  side: 'Debit or credit',
  description: 'Description',
  period: 'Period',
  year: 'Year',
  party: 'Party',
  customer: 'Customer',
  supplier: 'Supplier',
  partyOrCostCentre: 'Party or cost centre',
  costCentre: 'Cost centre',
  project: 'Project',
  reference: 'Reference',
  taxCode: 'Tax code',
  taxRate: 'Tax rate',
  taxAmount: 'Tax amount',
  currency: 'Currency',
  foreignAmount: 'Foreign amount',
  balance: 'Running balance',
  status: 'Status',
  opening: 'Opening balance',
  openingDebit: 'Opening debit',
  openingCredit: 'Opening credit',
  movement: 'Movement',
  closing: 'Closing balance',
  closingDebit: 'Closing debit',
  closingCredit: 'Closing credit',
};

interface Props {
  readonly inspection: Inspection;
  readonly options: FileOptions;
  onChange(options: FileOptions): void;
}

/** Shows how a table was understood, and lets a person put that right. */
export function Columns({ inspection: { layout, rows }, options, onChange }: Props): JSX.Element {
  const filled = ({ cells }: Inspection['rows'][number]): number => cells.filter(Boolean).length;
  const header = rows.find((row) =>
    layout ? row.line === layout.headerLine : filled(row) >= Math.max(...rows.map(filled)),
  );
  const headers = header?.cells ?? [];
  const chosen = new Map(Object.entries(options.columns ?? {}));
  const roleAt = (i: number): string =>
    [...chosen].find(([, name]) => name === (headers[i] || i + 1))?.[0] ?? layout?.columns[i]?.role ?? '';
  const assign = (i: number, role: string): void => {
    const columns = {
      ...options.columns,
      ...(roleAt(i) && { [roleAt(i)]: '' }),
      ...(role && { [role]: headers[i] || i + 1 }),
    };
    onChange({ ...options, columns });
  };
  const choice = (
    name: 'dateOrder' | 'decimal' | 'plus',
    label: string,
    values: Readonly<Record<string, string>>,
    found: string | undefined,
  ): JSX.Element => (
    <Choice
      label={label}
      value={options[name]}
      options={[
        ['', values[found ?? ''] ? `${values[found ?? '']} (as found)` : 'As found'],
        ...Object.entries(values),
      ]}
      onChange={(value) => onChange({ ...options, [name]: value || undefined })}
    />
  );
  return (
    <>
      <h3>Check the columns</h3>
      <Wide label="The first rows, and the meaning of each column">
        <table>
          <thead>
            <tr>
              {[...headers.entries()].map(([i, name]) => (
                <th key={i} scope="col">
                  <Choice
                    label={name || `Column ${i + 1}`}
                    value={roleAt(i)}
                    options={[['', layout ? 'Not read' : 'By its name'], ...Object.entries(ROLES)]}
                    onChange={(role) => assign(i, role)}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows
              .filter(({ line }) => line > (header?.line ?? 0))
              .slice(0, 4)
              .map(({ line, cells }) => (
                <tr key={line}>
                  {[...headers.keys()].map((i) => (
                    <td key={i}>{cells[i]}</td>
                  ))}
                </tr>
              ))}
          </tbody>
        </table>
      </Wide>
      <div class="row">
        {choice('dateOrder', 'Dates', { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' }, layout?.dateOrder)}
        {choice('decimal', 'Decimal mark', { ',': 'Comma', '.': 'Point' }, layout?.decimal)}
        {layout?.signs.startsWith('plus') &&
          choice('plus', 'A positive amount is', { debit: 'Debit', credit: 'Credit' }, layout.signs.slice(8))}
      </div>
      {layout?.notes.map((note) => (
        <p key={note} class="notice">
          {note.replace(/; --.*/, '.')}
        </p>
      ))}
    </>
  );
}
