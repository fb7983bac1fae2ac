import { type Journal, journalSchema } from '@crossledger/core';
import { isCalendarDate } from '@crossledger/core/adapter';

// Each check accepts only what the schema would give back unchanged. In any doubt it refuses, and the schema decides.

type Check = (value: unknown) => boolean;

const AMOUNT = /^(?!-0\.00$)-?(?:0|[1-9]\d{0,59})\.\d\d$/;
const DECIMAL = /^(?!-0$)-?(?:0|[1-9]\d{0,59})(?:\.\d{0,59}[1-9])?$/;
const CURRENCY = /^[A-Z]{3}$/;
const MOST_DATES = 20_000;

const knownDates = new Set<unknown>();

const isText: Check = (value) => typeof value === 'string';
const isCode: Check = (value) => typeof value === 'string' && value !== '';
const isAmount: Check = (value) => typeof value === 'string' && AMOUNT.test(value);
const isDecimal: Check = (value) => typeof value === 'string' && DECIMAL.test(value);
const isCurrency: Check = (value) => typeof value === 'string' && CURRENCY.test(value);

const isDate: Check = (value) => {
  if (knownDates.has(value)) return true;
  if (typeof value !== 'string' || !isCalendarDate(value)) return false;
  if (knownDates.size < MOST_DATES) knownDates.add(value);
  return true;
};

const oneOf =
  (options: readonly unknown[]): Check =>
  (value) =>
    options.includes(value);
const wholeNumber =
  (least: number, most: number): Check =>
  (value) =>
    typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;
const listOf =
  (isItem: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(isItem);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The fields must come in the schema's order, in which it would give them. */
function recordOf(checks: Readonly<Record<string, Check>>, required: readonly string[]): Check {
  const fields = Object.entries(checks).map(([name, check]) => ({ name, check, isRequired: required.includes(name) }));
  return (value) => {
    if (!isRecord(value)) return false;
    let next = 0;
    let missing = required.length;
    for (const name in value) {
      let field = fields[next++];
      while (field !== undefined && field.name !== name) field = fields[next++];
      if (field === undefined || !field.check(value[name])) return false;
      if (field.isRequired) missing--;
    }
    return missing === 0;
  };
}

const isLine = recordOf(
  {
    account: isCode,
    amount: isAmount,
    id: isCode,
    description: isText,
    reference: isText,
    date: isDate,
    dueDate: isDate,
    party: recordOf({ role: oneOf(['customer', 'supplier', 'other']), code: isCode }, ['role', 'code']),
    dimensions: listOf(recordOf({ type: isCode, code: isCode, amount: isAmount }, ['type', 'code'])),
    tax: recordOf({ code: isCode, rate: isDecimal, amount: isAmount }, []),
    foreign: recordOf({ currency: isCurrency, amount: isAmount }, ['currency', 'amount']),
    quantity: isDecimal,
  },
  ['account', 'amount'],
);

const isJournal = recordOf(
  {
    id: isCode,
    daybook: isCode,
    number: isCode,
    kind: oneOf(journalSchema.shape.kind.unwrap().options),
    status: oneOf(journalSchema.shape.status.unwrap().options),
    date: isDate,
    period: recordOf({ year: wholeNumber(1, 9999), number: wholeNumber(0, 999) }, ['year', 'number']),
    currency: isCurrency,
    reference: isText,
    description: isText,
    dueDate: isDate,
    marker: isCode,
    lines: listOf(isLine),
  },
  ['id', 'date', 'lines'],
);

/** Whether parsed JSON is a journal as it stands, with every amount in its one spelling. Most exports are. */
export const isPlainJournal = (value: unknown): value is Journal => isJournal(value);
