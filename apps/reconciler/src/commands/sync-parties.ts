import { json, lines } from '@crossledger/reports/internal/text';
import type { PartyChange } from '@crossledger/service/parties/changes';
import { planParties, saveParties } from '@crossledger/service/parties/sync-parties';
import type { CommandContext, ExitCode } from '../io.js';

function describe({ action, party, fields }: PartyChange): string[] {
  const details = fields.map(
    ({ field, from, to }) =>
      `    ${field}: ${from === undefined ? '' : `${JSON.stringify(from)} → `}${JSON.stringify(to)}`,
  );
  return [`${action === 'create' ? 'Create' : 'Update'} ${party.role} ${party.code}`, ...details];
}

export async function syncParties(
  context: CommandContext,
  sourceName: string,
  targetName: string,
  { dryRun = false, map, ...options }: { readonly dryRun?: boolean; readonly map?: string; readonly json?: boolean },
): Promise<ExitCode> {
  const say = (rows: string[]): unknown => options.json || rows.length === 0 || context.stdout.write(lines(rows));
  const plan = await planParties(context, sourceName, targetName, map);
  say(plan.changes.flatMap(describe));
  const { counts, results } = await saveParties(context, plan, dryRun);
  if (options.json) context.stdout.write(json({ version: 1, dryRun, ...counts, results }));
  say([
    dryRun
      ? `${counts.created} to create, ${counts.updated} to update, ${counts.unchanged} unchanged. This was a dry run: nothing was saved.`
      : `${counts.created} created, ${counts.updated} updated, ${counts.unchanged} unchanged, ${counts.refused} refused.`,
  ]);
  return counts.refused === 0 ? 0 : 1;
}
