import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { CrossledgerError, type JournalFilter } from '@crossledger/core';
import { type DraftRule, draftMapping } from '@crossledger/reconcile';
import { sheetChunks } from '@crossledger/reports/internal/sheets/formats';
import { count, json, lines } from '@crossledger/reports/internal/text';
import { refuseStatement } from '@crossledger/service/connections/source';
import { draftAsMapping, draftSheet } from '@crossledger/service/mapping/draft';
import type { CommandContext, ExitCode } from '../io.js';
import { writeOutput } from '../output.js';
import { chooseFormat } from '../terminal/formats.js';
import { clearProgress, readingProgress } from '../terminal/progress.js';
import { blameSide, openSide } from './sides.js';

interface MapOptions extends Pick<JournalFilter, 'from' | 'to'> {
  readonly json?: boolean;
  readonly out?: string;
}

export async function map(
  context: CommandContext,
  left: string,
  right: string,
  { from, to, out, ...options }: MapOptions,
): Promise<ExitCode> {
  const format = chooseFormat(['csv', 'json', 'xlsx'], { out, format: options.json ? 'json' : undefined });
  if (out !== undefined && existsSync(resolve(context.cwd, out))) {
    throw new CrossledgerError('invalid-input', `${out} exists, and a draft would undo the work in it.`, {
      hint: 'Choose another name, or remove it.',
    });
  }
  const [ours, theirs] = [await openSide(context, 'left', left), await openSide(context, 'right', right)];
  refuseStatement(left, ours.ledger, 'mapped');
  refuseStatement(right, theirs.ledger, 'mapped');
  const onProgress = readingProgress(context, [left, right]);
  const rules = await draftMapping(ours.ledger, theirs.ledger, { from, to, onProgress, signal: context.signal }).catch(
    (error) => blameSide(context, [left, right], error),
  );
  clearProgress(context);
  await writeOutput(
    context,
    out,
    format === 'json' ? [json(draftAsMapping(rules))] : await sheetChunks(draftSheet(rules), format),
  );
  const conflicts = rules.filter(({ conflict }) => conflict);
  const codesIn = (some: readonly DraftRule[]): number => new Set(some.map(({ kind, from }) => `${kind} ${from}`)).size;
  const found = codesIn(rules.filter(({ to }) => to !== undefined));
  context.stderr.write(
    lines([
      `Found a target for ${found} of ${count(codesIn(rules), 'code')}. Check the draft before you use it with --map.`,
      ...conflicts.map(
        ({ from, fromName = '', conflict }) => `Conflict on ${`${from} ${fromName}`.trim()}: ${conflict}`,
      ),
      ...(conflicts.length > 0
        ? ['A conflict may be a miscoding, so it is no rule until you enter its code under "to".']
        : []),
    ]),
  );
  return 0;
}
