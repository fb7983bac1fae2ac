import {
  amountSchema,
  type CallOptions,
  CrossledgerError,
  type ErrorCode,
  type Ledger,
  type Problem,
  sumAmounts,
} from '@crossledger/core';
import { fieldOf, isCalendarDate, periodProblems } from '@crossledger/core/adapter';
import { isList, isRecord } from './json-values.js';

const PATIENCE_MS = 5000;
const CANNOT_TELL: readonly ErrorCode[] = ['aborted', 'permission', 'unsupported'];

/** Nothing when the ERP is away, slow or lacks the list. The entry is still taken, and the ERP has the last word. */
export async function ifAvailable<T>(read: (call: CallOptions) => Promise<T>): Promise<T | undefined> {
  return read({ signal: AbortSignal.timeout(PATIENCE_MS) }).catch((error: unknown) => {
    const cannotTell = error instanceof CrossledgerError && (error.retryable || CANNOT_TELL.includes(error.code));
    return cannotTell ? undefined : Promise.reject(error);
  });
}

export const linesIn = (body: unknown): Readonly<Record<string, unknown>>[] =>
  isRecord(body) && isList(body.lines) ? body.lines.map((line) => (isRecord(line) ? line : {})) : [];

export function imbalance(body: unknown): Problem[] {
  const amounts = linesIn(body).map(({ amount }) => amountSchema.safeParse(amount).data);
  const rest = amounts.includes(undefined) ? '0.00' : sumAmounts(amounts.flatMap((amount) => amount ?? []));
  return rest === '0.00'
    ? []
    : [{ code: 'unbalanced', field: 'lines', message: `The lines sum to ${rest}, not to zero.` }];
}

export async function unknownAccounts(ledger: Ledger, codes: Readonly<Record<string, unknown>>): Promise<Problem[]> {
  const named = Object.entries(codes).filter(([, code]) => typeof code === 'string' && code !== '');
  const accounts = named.length > 0 ? await ifAvailable((call) => ledger.accounts(call)) : undefined;
  return named
    .filter(([, code]) => accounts?.every((account) => account.code !== code))
    .map(([field, code]) => ({ code: 'unknown-account', field, message: `There is no account ${code}.` }));
}

export const lineAccounts = (body: unknown): Record<string, unknown> =>
  Object.fromEntries(linesIn(body).map(({ account }, i) => [`lines[${i}].account`, account]));

/** The daybook, tax codes, dimensions and date of an invoice that may have any other fault. */
export async function invoiceCodeProblems(ledger: Ledger, body: unknown): Promise<Problem[]> {
  const { daybook, date } = isRecord(body) ? body : {};
  const [daybooks, taxCodes, dimensions, periods] = [
    await ifAvailable((call) => ledger.daybooks(call)),
    await ifAvailable((call) => ledger.taxCodes(call)),
    await ifAvailable((call) => ledger.dimensions(call)),
    await ifAvailable((call) => ledger.periods(call)),
  ];
  const unknown = (
    what: string,
    field: string,
    code: unknown,
    known: readonly { code: string }[] | undefined,
  ): Problem[] =>
    typeof code === 'string' && known?.every((one) => one.code !== code)
      ? [{ code: `unknown-${what.replace(' ', '-')}`, field, message: `There is no ${what} ${code}.` }]
      : [];
  return [
    ...unknown('daybook', 'daybook', daybook, daybooks),
    ...linesIn(body).flatMap((line, i) => [
      ...unknown('tax code', `lines[${i}].tax.code`, fieldOf(line.tax, 'code'), taxCodes),
      ...(isList(line.dimensions) ? line.dimensions : []).flatMap((ref, n) =>
        unknown(
          'dimension',
          `lines[${i}].dimensions[${n}]`,
          fieldOf(ref, 'code'),
          dimensions?.filter(({ type }) => type === fieldOf(ref, 'type')),
        ),
      ),
    ]),
    ...(periods && typeof date === 'string' && isCalendarDate(date) ? periodProblems({ date }, periods) : []),
  ];
}
