import { json, lines } from '@crossledger/reports/internal/text';
import { countOutcomes } from '@crossledger/service/posting/outcomes';
import { type PostingOptions, postSource } from '@crossledger/service/posting/post';
import type { CommandContext, ExitCode } from '../io.js';
import { postingSummary, warningLines } from '../terminal/posting-summary.js';
import { clearProgress } from '../terminal/progress.js';

export async function post(
  context: CommandContext,
  sourceName: string,
  targetName: string,
  options: PostingOptions & { readonly json?: boolean },
): Promise<ExitCode> {
  const { dryRun = false } = options;
  const { results, warnings } = await postSource(context, sourceName, targetName, options);
  clearProgress(context);
  if (warnings.length > 0) context.stderr.write(lines(warningLines(warnings)));
  const counts = countOutcomes(results);
  context.stdout.write(
    options.json
      ? json({ version: 1, dryRun, ...counts, warnings, results })
      : lines(postingSummary(results, targetName, dryRun)),
  );
  return counts.refused + counts.unknown === 0 ? 0 : 1;
}
