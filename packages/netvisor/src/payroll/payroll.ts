import type { CallOptions } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { NetvisorClient } from '../client/client.js';
import { amount, cents, choice, date, decimal, dimensions, key, keySchema, list, text } from '../resources/fields.js';
import { readRecord } from '../resources/read.js';
import type { Form } from '../resources/saving.js';

// An employee is always named by number, so that no identity number ends up in an address or a log.

const hours = z.strictObject({
  hours: cents('hours'),
  /** The number of the entry type. */
  type: key('collectorratio', { type: 'number' }),
  status: choice('acceptancestatus', ['confirmed', 'accepted']).default('confirmed'),
  description: text('description', 200).default(''),
  dimensions,
});
const workday = z.strictObject({
  date: date('date'),
  /** `replace` overwrites the hours that the day has, so there is no default. */
  method: choice('date/@method', ['replace', 'increment']),
  employee: key('employeeidentifier', { type: 'number' }),
  hours: list('workdayhour*', hours),
});
export const workdayForm: Form<typeof workday> = { resource: 'workday', fields: workday };

const entry = z.strictObject({
  amount: amount('amount'),
  /** The number of the salary type. */
  type: key('payrollratio', { type: 'number' }),
  dimensions,
});
const entries = z.strictObject({
  date: date('date'),
  employee: key('employeeidentifier', { type: 'number' }),
  lines: list('payrollratioline*', entry, 1),
});
export const entriesForm: Form<typeof entries> = { resource: 'payrollperiodcollector', fields: entries };

const payslipLine = z.strictObject({
  type: key('payrollratioidentifier', { type: 'rationumber' }),
  units: decimal('units'),
  unitAmount: amount('unitamount'),
  amount: cents('linesum'),
  description: text('linedescription', 200).optional(),
  dimensions,
});
const payslip = z.strictObject({
  employee: key('employeeidentifier', { type: 'employeenumber' }),
  from: date('rulegroupperiodstart'),
  to: date('rulegroupperiodend'),
  textBefore: text('freetextbeforelines', 500).optional(),
  textAfter: text('freetextafterlines', 500).optional(),
  dueDate: date('duedate').optional(),
  valueDate: date('valuedate').optional(),
  lines: list('payrollpaycheckbatchline*', payslipLine, 1),
});
export const payslipForm: Form<typeof payslip> = { resource: 'payrollpaycheckbatch', fields: payslip };

/** Without a value, the parameter is removed. */
const parameter = z.strictObject({ type: key('rationumber'), value: decimal('value').optional() });
const parameters = z.strictObject({
  employee: key('employeeidentification', { type: 'number' }),
  parameters: list('salaryparameters/salaryparameter*', parameter, 1),
});
export const parametersForm: Form<typeof parameters> = { resource: 'employeesalaryparameters', fields: parameters };

const stored = z.object({ parameters: list('parameters/parameter*', parameter) });

export async function readSalaryParameters(
  client: NetvisorClient,
  employee: string,
  { signal }: CallOptions = {},
): Promise<SalaryParameter[]> {
  const query = { identifiertype: 'number', identifier: parseInput(keySchema, employee, 'Bad employee number') };
  const answer = await client.read({
    resource: 'getemployeesalaryparameters',
    payload: 'employeeparameters',
    query,
    signal,
  });
  return readRecord(answer, stored).parameters;
}

export type WorkdayInput = z.input<typeof workday>;
export type PayrollEntriesInput = z.input<typeof entries>;
export type PayslipInput = z.input<typeof payslip>;
export type SalaryParameter = z.output<typeof parameter>;
