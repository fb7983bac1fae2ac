import type { JournalFilter } from '@crossledger/core';
import { JournalTally } from '@crossledger/core/adapter';
import type { Context, ExitCode } from '../context.js';
import { layoutSummary } from '../reports/layout-summary.js';
import { openSource } from '../sources/source.js';
import { clearProgress } from '../terminal/progress.js';
import { firstOf, json, lines, money, table } from '../terminal/text.js';

interface InspectOptions extends Pick<JournalFilter, 'from' | 'to'> {
  readonly json?: boolean;
}

export async function inspect(
  context: Context,
  name: string,
  { from, to, ...options }: InspectOptions,
): Promise<ExitCode> {
  const { signal } = context;
  const { format, ledger } = await openSource(context, name);
  const tally = new JournalTally();
  let [first, last] = ['', ''];
  for await (const journal of ledger.journals({ from, to, signal })) {
    tally.add(journal);
    if (first === '' || journal.date < first) first = journal.date;
    if (journal.date > last) last = journal.date;
  }
  const findings = [...((await ledger.findings?.({ signal })) ?? []), ...tally.findings];
  const { totals } = tally;
  const layout = await ledger.layout?.();
  clearProgress(context);
  if (options.json) {
    context.stdout.write(json({ format, ...totals, findings, layout }));
    return 0;
  }

  const company = await ledger.company({ signal });
  const facts = [
    ['Format', format],
    ['Company', company.name ?? company.code ?? ''],
    ['Currency', company.currency ?? ''],
    ['Dates', first && `${first} to ${last}`],
    ['Journals', totals.journals.toLocaleString('en')],
    ['Lines', totals.lines.toLocaleString('en')],
    ['Debit', money(totals.debit)],
    ['Credit', money(totals.credit)],
  ];
  context.stdout.write(
    lines([
      name,
      ...table(
        'll',
        facts.filter(([, value]) => value),
      ),
      '',
      ...(layout ? layoutSummary(layout) : []),
      findings.length === 0 ? 'No findings.' : 'Findings',
      ...firstOf(findings, 20, (shown) => shown.map(({ message }) => `  ${message}`)),
    ]),
  );
  return 0;
}
