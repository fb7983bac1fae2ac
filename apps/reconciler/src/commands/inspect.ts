import {
  type Account,
  type Balance,
  type JournalFilter,
  type JournalTotals,
  type StatedBalances,
  sumAmounts,
} from '@crossledger/core';
import { count, firstOf, json, lines, money, table } from '@crossledger/reports/internal/text';
import { openSource } from '@crossledger/service/connections/source';
import { inspectLedger } from '@crossledger/service/inspection';
import type { CommandContext, ExitCode } from '../io.js';
import { contentsSummary } from '../terminal/contents-summary.js';
import { layoutSummary } from '../terminal/layout-summary.js';
import { clearProgress } from '../terminal/progress.js';

interface InspectOptions extends Pick<JournalFilter, 'from' | 'to'> {
  readonly json?: boolean;
}

function journalFacts({ journals, lines, debit, credit }: JournalTotals, dates: string): string[][] {
  return [
    ['Dates', dates],
    ['Journals', journals.toLocaleString('en')],
    ['Lines', lines.toLocaleString('en')],
    ['Debit', money(debit)],
    ['Credit', money(credit)],
  ];
}

function balanceFacts({ from, to, opening, movements, closing, months }: StatedBalances): string[][] {
  const sizeOf = (balances: readonly Balance[] | undefined): string => {
    if (balances === undefined) return '';
    const debit = sumAmounts(balances.flatMap(({ amount }) => (amount.startsWith('-') ? [] : amount)));
    const credit = sumAmounts(balances.flatMap(({ amount }) => (amount.startsWith('-') ? amount.slice(1) : [])));
    return `${count(balances.length, 'account')}, debit ${money(debit)}, credit ${money(credit)}`;
  };
  return [
    ['Holds', 'balances, and no journals'],
    ['Dates', [from, to && `to ${to}`].join(' ').trim()],
    ['Opening', sizeOf(opening)],
    ['Movements', sizeOf(movements)],
    ['Closing', sizeOf(closing)],
    ['Months', months ? String(new Set(months.map(({ month }) => month)).size) : ''],
  ];
}

function statementFacts(
  { from, to, opening = [], closing = [] }: StatedBalances,
  accounts: readonly Account[],
): string[][] {
  const balanceOf = (balances: readonly Balance[], code: string): string =>
    balances.flatMap(({ account, amount }) => (account === code ? money(amount) : [])).join();
  return [
    ['Holds', 'a bank statement, with money in as debit'],
    ['Covers', [from, to && `to ${to}`].join(' ').trim()],
    ...accounts.flatMap(({ code }) => [
      ['Account', code],
      ['Opening', balanceOf(opening, code)],
      ['Closing', balanceOf(closing, code)],
    ]),
  ];
}

export async function inspect(
  context: CommandContext,
  name: string,
  { from, to, ...options }: InspectOptions,
): Promise<ExitCode> {
  const { signal } = context;
  const { format, ledger } = await openSource(context, name);
  const { totals, dates, findings, balances: stated, layout } = await inspectLedger(ledger, { from, to, signal });
  clearProgress(context);
  if (options.json) {
    context.stdout.write(json({ format, ...totals, findings, layout, balances: stated, files: ledger.contents }));
    return 0;
  }

  const company = await ledger.company({ signal });
  const { isStatement } = ledger.capabilities;
  const facts = [
    ['Format', format],
    ['Company', company.name ?? company.code ?? ''],
    ['Currency', company.currency ?? ''],
    ...(stated && isStatement ? statementFacts(stated, await ledger.accounts({ signal })) : []),
    ...(stated && !isStatement ? balanceFacts(stated) : journalFacts(totals, dates?.join(' to ') ?? '')),
  ];
  context.stdout.write(
    lines([
      name,
      ...table(
        'll',
        facts.filter(([, value]) => value),
      ),
      '',
      ...(ledger.contents ? contentsSummary(ledger.contents) : []),
      ...(layout ? layoutSummary(layout) : []),
      findings.length === 0 ? 'No findings.' : 'Findings',
      ...firstOf(findings, 20, (shown) => shown.map(({ message }) => `  ${message}`)),
    ]),
  );
  return 0;
}
