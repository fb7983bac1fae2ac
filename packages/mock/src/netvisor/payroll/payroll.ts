import { roundAmount } from '@crossledger/core';
import { tag } from '../../xml/write.js';
import { inserted } from '../protocol/envelope.js';
import { invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { DIMENSIONS, group } from '../protocol/notation.js';
import { tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { quoted, readInteger } from '../protocol/values.js';
import { dimensionsOf } from '../vouchers/generated.js';
import type { PayrollRecord } from './types.js';

// The company has employees and types numbered from 1 to 99. An employee's key is its number.
const LAST_NUMBER = 99;

function known(what: string, text: string | undefined): number {
  const number = /^\d{1,2}$/.test(text ?? '') ? readInteger(what, text ?? '') : 0;
  return number >= 1 && number <= LAST_NUMBER ? number : invalid(`${what} ${quoted(text ?? '')} was not found`);
}

function records(
  lines: readonly Input[],
  head: Pick<PayrollRecord, 'kind' | 'employee' | 'date'>,
  [type, amount]: readonly [string, string],
  call: Call,
): PayrollRecord[] {
  const read = lines.map((line) => ({
    ...head,
    type: known(type, line.text(type)),
    amount: line.need('amount', amount),
  }));
  for (const line of lines) dimensionsOf(line, call);
  return read;
}

const WORKDAY = group(
  'workday',
  'date@format=ansi@method?=replace|increment employeeidentifier@type?=number|netvisorkey|personalidentificationnumber',
  group('workdayhour*', 'hours collectorratio@type=number acceptancestatus description', DIMENSIONS),
);

export const workday: Resource = {
  method: 'POST',
  answer(call) {
    const { company } = call;
    const input = new Input(call.body(WORKDAY));
    const [employee, date] = [known('Employee', input.text('employeeidentifier')), input.need('date', 'date')];
    const lines = input.all('workdayhour');
    for (const line of lines) line.choice('acceptancestatus', ['confirmed', 'accepted']);
    const hours = records(lines, { kind: 'hours', employee, date }, ['collectorratio', 'hours'], call);
    const replaced = (one: PayrollRecord): boolean =>
      input.attribute('date', 'method') !== 'increment' &&
      one.kind === 'hours' &&
      one.employee === employee &&
      one.date === date;
    const kept = company.payroll.splice(0).filter((one) => !replaced(one));
    company.payroll.push(...kept, ...hours.map((one) => ({ ...one, amount: roundAmount(one.amount) })));
    return undefined;
  },
};

const ENTRIES = group(
  'payrollperiodcollector',
  'date@format=ansi employeeidentifier@type=number|personalidentificationnumber',
  group('payrollratioline+', 'amount payrollratio@type=number', DIMENSIONS),
);

export const payrollPeriodCollector: Resource = {
  method: 'POST',
  answer(call) {
    const input = new Input(call.body(ENTRIES));
    const [employee, date] = [known('Employee', input.text('employeeidentifier')), input.need('date', 'date')];
    const head = { kind: 'entry', employee, date } as const;
    call.company.payroll.push(...records(input.all('payrollratioline'), head, ['payrollratio', 'amount'], call));
    return undefined;
  },
};

const PAYSLIP = group(
  'payrollpaycheckbatch',
  'employeeidentifier@type=employeenumber|number|finnishpersonalidentifier rulegroupperiodstart@format? rulegroupperiodend@format?',
  'freetextbeforelines? freetextafterlines? duedate?@format? valuedate?@format?',
  group(
    'payrollpaycheckbatchline+',
    'payrollratioidentifier@type=rationumber units unitamount linesum linedescription?',
    DIMENSIONS,
  ),
);

export const payrollPaycheckBatch: Resource = {
  method: 'POST',
  answer(call) {
    const input = new Input(call.body(PAYSLIP));
    const [employee, date] = [
      known('Employee', input.text('employeeidentifier')),
      input.need('date', 'rulegroupperiodend'),
    ];
    const lines = input.all('payrollpaycheckbatchline');
    const head = { kind: 'payslip', employee, date } as const;
    return inserted(call.company.payroll.push(...records(lines, head, ['payrollratioidentifier', 'linesum'], call)));
  },
};

const PARAMETERS = group(
  'employeesalaryparameters',
  'employeeidentification@type=number|pin|netvisorkey',
  group('salaryparameters', group('salaryparameter+', 'rationumber value?')),
);

export const employeeSalaryParameters: Resource = {
  method: 'POST',
  answer({ body, company: { salaryParameters } }) {
    const input = new Input(body(PARAMETERS));
    const employee = known('Employee', input.text('employeeidentification'));
    const changes = input
      .section('salaryparameters')
      .all('salaryparameter')
      .map((one) => [known('rationumber', one.text('rationumber')), one.decimal('value')] as const);
    salaryParameters.set(employee, new Map([...(salaryParameters.get(employee) ?? []), ...changes]));
    return undefined;
  },
};

export const getEmployeeSalaryParameters: Resource = {
  method: 'GET',
  answer({ query, formats, company }) {
    if (!query.choice('identifiertype', ['number', 'pin', 'netvisorkey']))
      invalid('Parameter identifiertype is missing');
    const values = [...(company.salaryParameters.get(known('Employee', query.text('identifier'))) ?? [])];
    const rows = values.flatMap(([RatioNumber, value]) =>
      value === undefined ? [] : tag('Parameter', tags({ RatioNumber, Value: formats.decimal(value) })),
    );
    return tag('EmployeeParameters', [tag('Parameters', rows)]);
  },
};
