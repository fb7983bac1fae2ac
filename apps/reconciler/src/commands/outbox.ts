import { CrossledgerError } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';
import { count, firstOf, json, lines, table } from '@crossledger/reports/internal/text';
import { loadConfig } from '@crossledger/service/config/config';
import { requireConfig } from '@crossledger/service/connections/connection';
import { connectionFor, stranded } from '@crossledger/service/connections/outbox-targets';
import type { OutboxEntry } from '@crossledger/state';
import type { CommandContext, ExitCode } from '../io.js';
import { describeProblem } from '../terminal/posting-summary.js';

interface ListOptions {
  readonly connection?: string;
  readonly json?: boolean;
}

async function notBooked(context: CommandContext, connection: string | undefined): Promise<OutboxEntry[]> {
  const entries = (await (await context.state.openIfThere())?.outbox.list({ connection, limit: 1_000_000 })) ?? [];
  // A misspelt name must not pass for an empty outbox.
  if (connection !== undefined && entries.length === 0) await requireConfig(context, [connection]);
  return entries;
}

export async function listOutbox(context: CommandContext, { connection, ...options }: ListOptions): Promise<ExitCode> {
  const { stdout } = context;
  const entries = await notBooked(context, connection);
  const config = await loadConfig(context);
  const targets = [...new Map(entries.map(({ connection: name, books }) => [books, { name, books }])).values()];
  const lost = targets.filter((target) => !config || !connectionFor(context, config, target));
  const rows = firstOf(entries, 50, (shown) =>
    shown.flatMap(({ id, connection: name, key, status, attempts, nextAttemptAt, problems }) => [
      `  ${id}  ${name}  ${key}: ${status} after ${count(attempts, 'try')}${nextAttemptAt ? `, next at ${nextAttemptAt}` : ''}`,
      ...problems.map((problem) => `      ${describeProblem(problem)}`),
    ]),
  );
  const advice =
    'A worker sends what is waiting. A refusal stays until `crossledger outbox retry ID` or `crossledger outbox drop ID`.';
  const summary =
    entries.length === 0
      ? ['Nothing is waiting in the outbox.']
      : [
          `Not booked: ${count(entries.length, 'entry')}.`,
          ...rows,
          ...lost.map((target) => stranded(target).message),
          advice,
        ];
  stdout.write(options.json ? json({ version: 1, entries }) : lines(summary));
  return entries.length === 0 ? 0 : 1;
}

export async function changeOutbox(
  context: CommandContext,
  action: 'retry' | 'drop',
  given: readonly string[],
  { connection, force }: { readonly connection?: string; readonly force?: boolean },
): Promise<ExitCode> {
  const { state, stdout } = context;
  if ((connection === undefined) === (given.length === 0))
    throw new CrossledgerError(
      'invalid-input',
      'Give either the numbers of entries, or --connection for all of its entries.',
    );
  const ids = connection === undefined ? given : (await notBooked(context, connection)).map(({ id }) => String(id));
  const bad = ids.find((id) => !/^\d{1,15}$/.test(id));
  if (bad !== undefined)
    throw new CrossledgerError('invalid-input', `"${bad}" is not an entry's number.`, {
      hint: '`crossledger outbox` lists them.',
    });
  const { outbox } = await state.open();
  for (const id of ids) {
    const { key } = await (action === 'drop' ? outbox.drop(Number(id), { force }) : outbox.retry(Number(id)));
    stdout.write(
      lines([
        action === 'drop'
          ? `Dropped ${key}.`
          : `${key} is due. A worker sends it, and so does \`crossledger worker --once\`.`,
      ]),
    );
  }
  return 0;
}

export async function showRequests(
  { state, stdout }: CommandContext,
  { connection, limit, ...options }: ListOptions & { readonly limit: number },
): Promise<ExitCode> {
  const requests = (await (await state.openIfThere())?.requests.latest(limit, connection))?.reverse() ?? [];
  const rows = requests.map(({ at, connection: name, event }) => {
    const [operation, status, error, ms] = ['operation', 'status', 'error', 'ms'].map((field) => fieldOf(event, field));
    return [at, name, String(operation), String(status ?? error), `${ms} ms`];
  });
  stdout.write(
    options.json
      ? json({ version: 1, requests })
      : lines(rows.length === 0 ? ['No requests have been logged.'] : table('llllr', rows)),
  );
  return 0;
}
