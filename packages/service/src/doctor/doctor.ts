import { CrossledgerError, type Ledger } from '@crossledger/core';
import { type Check, type CheckOutcome, compact } from '@crossledger/core/adapter';
import { connectorContext, openConnection } from '../connections/connection.js';
import { ConnectorFailure, withNamedFailures } from '../connections/connector-failures.js';
import { settingsOf } from '../connections/settings.js';
import { configWith } from '../connections/source.js';
import type { Context } from '../context.js';
import { doctorChecks } from './checks.js';

interface Request {
  readonly operation: string;
  readonly status?: number;
  readonly ms: number;
}

export interface Diagnosis {
  readonly type: string;
  /** Without their details, so that they are safe to share. */
  readonly checks: readonly (Omit<CheckOutcome, 'details'> & {
    readonly name: string;
    readonly requests: readonly Request[];
  })[];
  /** Why the login failed, after which nothing else was tried. */
  readonly fatal?: CrossledgerError;
}

const CAUSES: Readonly<Record<string, string>> = {
  authentication: 'The login failed',
  permission: 'A right is missing',
  'bad-response': 'The answer is not as we assume',
};

/** The vendor's words can quote names and amounts, so only codes go in the summary. */
function failure(error: CrossledgerError, last: Request | undefined): CheckOutcome {
  const codes = [error.code, error.vendorCode].filter(Boolean).join(', ');
  const summary = `${CAUSES[error.code] ?? 'The read failed'}${last ? `: ${last.operation}` : ''} (${codes}).`;
  return { status: 'failed', summary, details: [error.message, error.hint ?? ''].filter(Boolean) };
}

function loginCheck(ledger: Ledger, requests: readonly Request[], signal: AbortSignal): Check {
  return {
    name: 'login',
    async run() {
      await ledger.company({ signal });
      // The company may be known without a request. A missing right still proves that the keys were accepted.
      const isHarmless = ({ code }: CrossledgerError): boolean => code === 'permission' || code === 'unsupported';
      await ledger.periods({ signal }).catch((error: CrossledgerError) => isHarmless(error) || Promise.reject(error));
      if (requests.length === 0)
        return { status: 'skipped', summary: 'No request was seen, so only the reads below can tell.' };
      return { status: 'ok', summary: 'The credentials are accepted.' };
    },
  };
}

/** Checks a connection without writing. `onOutcome` hears of each check as it ends. */
export async function diagnose(
  context: Context,
  name: string,
  onOutcome: (check: string, outcome: CheckOutcome) => void,
): Promise<Diagnosis> {
  const { signal } = context;
  const config = await configWith(context, name);
  const requests: Request[] = [];
  const { type, ledger } = await openConnection(context, config, name, (event) => {
    if (event.type === 'request')
      requests.push(compact({ operation: event.operation, status: event.status, ms: event.ms }));
  });
  const { connector, options } = settingsOf(context, config, name);
  const given = connector.checks?.(ledger, options, connectorContext(context, config, name)) ?? [];
  const own = given.map((check) => withNamedFailures(check, connector, name));
  const login = loginCheck(ledger, requests, signal);

  const checks: Diagnosis['checks'][number][] = [];
  let fatal: CrossledgerError | undefined;
  for (const check of [login, ...doctorChecks(ledger, signal), ...own]) {
    let outcome: CheckOutcome;
    try {
      outcome = await check.run();
    } catch (error) {
      if (!(error instanceof CrossledgerError) || error.code === 'aborted') throw error;
      // A connector's plain error does not say that it was the login that failed.
      if (check === login && !(error instanceof ConnectorFailure)) fatal = error;
      outcome = failure(error, requests.at(-1));
    }
    checks.push({ name: check.name, status: outcome.status, summary: outcome.summary, requests: requests.splice(0) });
    if (fatal) break;
    onOutcome(check.name, outcome);
  }
  return { type, checks, fatal };
}
