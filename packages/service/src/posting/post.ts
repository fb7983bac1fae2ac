import { CrossledgerError, type Finding, type Journal, type JournalFilter, type PostEntry } from '@crossledger/core';
import { journalMapper, readWhole } from '@crossledger/reconcile';
import { count } from '@crossledger/reports/internal/text';
import { openSource, openTarget, refuseStatement } from '../connections/source.js';
import type { Context } from '../context.js';
import { loadMapping } from '../mapping/mapping-file.js';
import { countWarnings, type Outcome, STAY_IN_OUTBOX, type WarningCount } from './outcomes.js';

export interface PostingOptions extends Pick<JournalFilter, 'from' | 'to'> {
  readonly map?: string;
  readonly dryRun?: boolean;
  readonly ignoreFindings?: boolean;
  readonly keyPrefix?: string;
}

/**
 * Keys live on in users' books, so this rule is fixed. It leaves out the file's name, which changes when a file is
 * moved or exported again. A journal that we posted ourselves keeps its key from one system to the next.
 */
function keyOf({ id, marker }: Journal, prefix: string | undefined): string {
  return prefix ? `${prefix}:${id}` : (marker ?? id);
}

const FINDINGS_SHOWN = 5;

/** A short read from an ERP is a fault of this run and not of the books, so nobody can accept it. */
function refuseDoubtful(name: string, blocking: readonly Finding[], isAccepted: boolean): void {
  const isShortRead = blocking.some(({ code }) => code === 'balance-mismatch');
  if (blocking.length === 0 || (isAccepted && !isShortRead)) return;
  const shown = blocking.slice(0, FINDINGS_SHOWN).map(({ message }) => message);
  const more = blocking.length > shown.length ? [`\`crossledger inspect\` lists all ${blocking.length} findings.`] : [];
  const message = [`Nothing was posted: ${name} misses its own totals, or was not read whole.`, ...shown, ...more];
  throw new CrossledgerError(isShortRead ? 'bad-response' : 'bad-file', message.join(' '), {
    hint: isShortRead
      ? 'Run it again when nobody is booking.'
      : 'Export the books again. If the findings are known and harmless, post it with --ignore-findings.',
  });
}

/** Posts a source's journals to a connection through the outbox, each once. */
export async function postSource(
  context: Context,
  sourceName: string,
  targetName: string,
  options: PostingOptions,
): Promise<{ results: Outcome[]; warnings: WarningCount[] }> {
  const { signal } = context;
  const { from, to, dryRun = false, keyPrefix } = options;
  if (sourceName === targetName) {
    throw new CrossledgerError('invalid-input', `Posting ${sourceName} to itself would book everything twice.`, {
      hint: 'Name another connection as the target.',
    });
  }
  const mapping = options.map === undefined ? {} : await loadMapping(context, options.map);
  const target = await openTarget(context, targetName);
  const { ledger } = await openSource(context, sourceName);

  refuseStatement(sourceName, ledger, 'posted');
  if (ledger.capabilities.holdsOnly === 'balances') {
    throw new CrossledgerError('invalid-input', `${sourceName} has only balances, and no journals to post.`, {
      hint: 'Export the journals, as SIE 4, XAF or SAF-T, or as a list of lines.',
    });
  }

  // The source is read to its end first, so that a file that is cut off posts nothing.
  const { journals, blocking } = await readWhole(ledger, { from, to, signal });
  refuseDoubtful(sourceName, blocking, options.ignoreFindings === true);
  const entries: PostEntry<Journal>[] = [];
  const mapped = journalMapper(mapping);
  const ignored = { whole: 0, inPart: 0 };
  for (const journal of journals) {
    const draft = mapped(journal);
    if (draft === undefined) ignored.whole++;
    else entries.push({ key: keyOf(draft, keyPrefix), draft });
    // Counting the lines would not tell, since a dimension rule can split one.
    if (draft && journal.lines.some((line) => mapped({ ...journal, lines: [line] }) === undefined)) ignored.inPart++;
  }
  const opening = (await ledger.openingBalances?.({ signal })) ?? [];

  const onProgress = (done: number, total: number): void =>
    context.listener.progress(`${targetName}: sent ${done} of ${total}`);
  const answers = await (dryRun
    ? target.ledger.check(entries, { signal })
    : (await context.state.open()).outbox
        .post(target, entries, { signal, onProgress, attended: true })
        .catch((error) => {
          if (error instanceof CrossledgerError && error.retryable) context.listener.tell(STAY_IN_OUTBOX);
          throw error;
        }));
  const results = answers.map((result, i): Outcome => ({ source: entries[i]?.draft.id ?? result.key, ...result }));

  const warnings = countWarnings(results);
  if (ignored.whole > 0) {
    warnings.unshift({
      code: 'journal-ignored',
      message: 'The mapping ignores them, so they were not posted.',
      journals: ignored.whole,
    });
  }
  if (ignored.inPart > 0) {
    warnings.unshift({
      code: 'lines-ignored',
      message: 'The mapping ignores some of their lines.',
      journals: ignored.inPart,
    });
  }
  warnings.unshift(...blocking.map(({ code, message }) => ({ code, message, journals: 0 })));
  if (opening.length > 0) {
    const message = `${sourceName} keeps ${count(opening.length, 'opening balance')} apart from its journals, and they were not posted.`;
    warnings.unshift({ code: 'opening-balances-not-posted', message, journals: 0 });
  }
  return { results, warnings };
}
