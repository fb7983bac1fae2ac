import { CrossledgerError } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Context, ExitCode } from '../context.js';
import { type Check, doctorChecks, type Verdict } from '../doctor/checks.js';
import { writeWholeFile } from '../output.js';
import type { AdapterEvent } from '../sources/connection.js';
import { openNamedConnection } from '../sources/source.js';
import { clearProgress } from '../terminal/progress.js';
import { json, lines } from '../terminal/text.js';
import { VERSION } from '../version.js';

interface DoctorOptions {
  readonly json?: boolean;
  readonly out?: string;
}

type Request = Pick<AdapterEvent, 'operation' | 'status' | 'ms'>;

const CAUSES: Readonly<Record<string, string>> = {
  authentication: 'The login failed',
  permission: 'A right is missing',
  'bad-response': 'The answer is not as we assume',
};

/** The vendor's words can quote names and amounts, so only codes go in the summary. */
function verdictOf(error: CrossledgerError, last: Request | undefined): Verdict {
  const codes = [error.code, error.vendorCode].filter(Boolean).join(', ');
  const summary = `${CAUSES[error.code] ?? 'The read failed'}${last ? `: ${last.operation}` : ''} (${codes}).`;
  return { status: 'failed', summary, details: [error.message, error.hint ?? ''].filter(Boolean) };
}

export async function doctor(context: Context, name: string, options: DoctorOptions): Promise<ExitCode> {
  const { signal, stdout } = context;
  const requests: Request[] = [];
  const { type, ledger } = await openNamedConnection(context, name, ({ type, operation, status, ms }) => {
    if (type === 'request') requests.push(compact({ operation, status, ms }));
  });
  const login: Check = {
    name: 'login',
    async run() {
      await ledger.company({ signal });
      // Netvisor has no login of its own. A missing right still proves that the keys were accepted.
      await ledger
        .periods({ signal })
        .catch((error: CrossledgerError) => (error.code === 'permission' ? [] : Promise.reject(error)));
      return { status: 'ok', summary: 'The credentials are accepted.' };
    },
  };

  const checks: object[] = [];
  let failures = 0;
  let fatal: CrossledgerError | undefined;
  for (const check of [login, ...doctorChecks(ledger, signal)]) {
    const { details = [], ...verdict } = await check.run().catch((error: unknown) => {
      if (!(error instanceof CrossledgerError) || error.code === 'aborted') throw error;
      if (check === login) fatal = error;
      return verdictOf(error, requests.at(-1));
    });
    checks.push({ name: check.name, ...verdict, requests: requests.splice(0) });
    if (verdict.status === 'failed') failures++;
    clearProgress(context);
    if (fatal) break;
    const label = verdict.status === 'failed' ? 'FAILED' : verdict.status;
    if (!options.json)
      stdout.write(
        lines([
          `${label.padEnd(8)}${check.name.padEnd(16)}${verdict.summary}`,
          ...details.map((line) => `${' '.repeat(24)}${line}`),
        ]),
      );
  }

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
