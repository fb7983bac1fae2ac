import { json, lines } from '@crossledger/reports/internal/text';
import { diagnose } from '@crossledger/service/doctor/doctor';
import { VERSION } from '@crossledger/service/version';
import type { CommandContext, ExitCode } from '../io.js';
import { writeWholeFile } from '../output.js';
import { clearProgress } from '../terminal/progress.js';

interface DoctorOptions {
  readonly json?: boolean;
  readonly out?: string;
}

export async function doctor(context: CommandContext, name: string, options: DoctorOptions): Promise<ExitCode> {
  const { stdout } = context;
  const { type, checks, fatal } = await diagnose(context, name, (check, { status, summary, details = [] }) => {
    clearProgress(context);
    const label = status === 'failed' ? 'FAILED' : status;
    const rows = [
      `${label.padEnd(8)}${check.padEnd(16)}${summary}`,
      ...details.map((line) => `${' '.repeat(24)}${line}`),
    ];
    if (!options.json) stdout.write(lines(rows));
  });
  const failures = checks.filter(({ status }) => status === 'failed').length;

  const report = json({
    version: 1,
    crossledger: VERSION,
    node: process.versions.node,
    type,
    ok: failures === 0,
    checks,
  });
  if (options.out !== undefined) await writeWholeFile(context, options.out, [report]);
  if (options.json) stdout.write(report);
  if (fatal) throw fatal;
  const advice = options.out
    ? `${options.out} holds no secrets, names or amounts.`
    : 'Add --out FILE for a report that is safe to share.';
  if (!options.json)
    stdout.write(
      lines([
        '',
        failures === 0
          ? 'All is well. Nothing was written to the books.'
          : `${failures} of ${checks.length} checks failed. ${advice}`,
      ]),
    );
  return failures === 0 ? 0 : 1;
}
