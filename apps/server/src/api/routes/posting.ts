import { setTimeout as sleep } from 'node:timers/promises';
import {
  CrossledgerError,
  invoiceSchema,
  journalDraftSchema,
  type Party,
  type PostResult,
  type Problem,
} from '@crossledger/core';
import { addDays, isCalendarDate } from '@crossledger/core/adapter';
import { connectionDefaults } from '@crossledger/service/config/connection-defaults';
import { alertRefusals } from '@crossledger/service/worker/alerts';
import { z } from 'zod';
import type { Services } from '../../services.js';
import { imbalance, invoiceCodeProblems, lineAccounts, linesIn, unknownAccounts, unlessAway } from '../ledger-rules.js';
import { invalid } from '../middleware/validation.js';
import { type Call, type Reply, type Route, route } from '../route.js';

const KEY = 'Idempotency-Key';
const PATIENCE_MS = 15_000;

const warningsSchema = z.array(z.object({ code: z.string(), field: z.string().optional(), message: z.string() }));
const resultSchema = z.strictObject({
  key: z.string(),
  outcome: z.enum(['posted', 'already-posted', 'queued', 'unknown']).describe('With 201, 200, 202 and 202'),
  id: z.string().optional(),
  marker: z.string().optional(),
  message: z.string().optional(),
  warnings: warningsSchema,
});

const keyOf = ({ request }: Call): string => request.headers.get(KEY) ?? '';

function invoiceDefaultsIn(invoice: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const { status, daybook, dueDate, controlAccount } = invoice;
  const ofLines = linesIn(invoice).flatMap(({ account, tax }, i) => [
    [`lines.${i}.account`, account],
    [`lines.${i}.tax.code`, Object(tax).code],
  ]);
  return { status, daybook, dueDate, controlAccount, ...Object.fromEntries(ofLines) };
}

export function postingRoutes({ registry, state: { outbox }, track, alert }: Services): Route[] {
  /** A caller that hangs up or runs out of patience does not stop the posting. */
  async function answer(call: Call, posting: Promise<PostResult[]>): Promise<Reply> {
    const key = keyOf(call);
    const queued = async (message: string, cause: unknown): Promise<Reply> => {
      const { books } = await registry.writable(call.param('name'));
      if ((await outbox.list({ books, key, statuses: ['pending', 'sending', 'unknown'] })).length === 0) throw cause;
      return { status: 202, data: { key, outcome: 'queued', message, warnings: [] } };
    };
    const waited = new AbortController();
    const [result] = await Promise.race([track(posting), sleep(PATIENCE_MS, [], { signal: waited.signal })])
      .catch((error: unknown) => [error instanceof Error ? error : new Error(String(error))])
      .finally(() => waited.abort());
    if (result instanceof Error) return queued(result.message, result);
    if (result === undefined) {
      // The caller will not hear of a refusal that comes after this.
      void track(posting.then((results) => alertRefusals(alert, call.param('name'), results))).catch(() => undefined);
      const cause = new CrossledgerError('timeout', 'No outcome is known yet. Send it again with the same key.');
      return queued('It is still being sent.', cause);
    }
    if (result.outcome !== 'refused')
      return { status: { posted: 201, 'already-posted': 200, unknown: 202 }[result.outcome], data: result };
    if (!result.retryable) throw invalid(result.problems);
    const message = result.problems[0]?.message ?? '';
    return queued(message, new CrossledgerError('unavailable', message));
  }

  /** Nothing while that cannot be told, and `null` for a party that does not exist. */
  async function partyOf({ param, body, request: { signal } }: Call): Promise<Party | null | undefined> {
    const { kind, party } = Object(body);
    if (typeof party !== 'string' || (kind !== 'sales' && kind !== 'purchase')) return undefined;
    const parties = await (await registry.writable(param('name'))).ledger.parties({ signal });
    return (
      parties.find(({ role, code }) => code === party && role === (kind === 'sales' ? 'customer' : 'supplier')) ?? null
    );
  }

  /** A repeat gets the defaults of the first time. With today's it could be other content, and be refused. */
  async function earlier(call: Call, kind: 'journal' | 'invoice'): Promise<ReturnType<typeof Object>> {
    return outbox.draft(await registry.writable(call.param('name')), kind, keyOf(call));
  }
  const { signal } = registry.context;
  const parties = new WeakMap<Request, ReturnType<typeof partyOf>>();
  function invoiceParty(call: Call): ReturnType<typeof partyOf> {
    const party = parties.get(call.request) ?? partyOf(call);
    parties.set(call.request, party);
    return party;
  }

  return [
    route({
      method: 'post',
      path: '/connections/{name}/journals',
      summary: 'Books a journal once per key',
      headers: [KEY],
      body: journalDraftSchema,
      response: resultSchema,
      status: 201,
      takes: 'journals',
      async defaults(call) {
        const { daybook, status } =
          (await earlier(call, 'journal')) ?? connectionDefaults(registry, call.param('name'));
        return { status, daybook: Object(call.body).kind === undefined ? daybook : undefined };
      },
      async rules(call, draft) {
        const { ledger } = await registry.writable(call.param('name'));
        if (draft === undefined)
          return [...imbalance(call.body), ...(await unknownAccounts(ledger, lineAccounts(call.body)))];
        const [checked] = (await unlessAway((options) => ledger.check([{ key: keyOf(call), draft }], options))) ?? [];
        return checked?.outcome === 'refused' && !checked.retryable ? checked.problems : imbalance(draft);
      },
      handle: async (call) =>
        answer(
          call,
          outbox.post(await registry.writable(call.param('name')), [{ key: keyOf(call), draft: call.body }], {
            signal,
          }),
        ),
    }),
    route({
      method: 'post',
      path: '/connections/{name}/invoices',
      summary: 'Books a sales or purchase invoice once per key',
      headers: [KEY],
      body: invoiceSchema,
      response: resultSchema,
      status: 201,
      takes: 'invoices',
      // The party is waited for even when the ERP is away, since its defaults decide what is booked.
      async defaults(call) {
        const before = await earlier(call, 'invoice');
        if (before) return invoiceDefaultsIn(before);
        const { kind, date } = Object(call.body);
        const { status, sales, purchase } = connectionDefaults(registry, call.param('name'));
        const [own, party] = [kind === 'sales' ? sales : purchase, await invoiceParty(call)];
        const days = party?.paymentTermDays ?? own?.paymentTermDays;
        return {
          status,
          daybook: own?.daybook,
          dueDate:
            days !== undefined && typeof date === 'string' && isCalendarDate(date) ? addDays(date, days) : undefined,
          controlAccount: party?.controlAccount ?? own?.controlAccount,
          'lines.*.account': own?.account,
          'lines.*.tax.code': party?.taxCode ?? own?.taxCode,
        };
      },
      async rules(call, valid) {
        const { party, date, dueDate, controlAccount } = Object(call.body);
        const { ledger } = await registry.writable(call.param('name'));
        const problems: Problem[] = await unknownAccounts(ledger, { controlAccount, ...lineAccounts(call.body) });
        if ((await invoiceParty(call)) === null)
          problems.push({ code: 'unknown-party', field: 'party', message: `There is no party ${party} in that role.` });
        if (typeof dueDate === 'string' && dueDate < date)
          problems.push({ code: 'invalid', field: 'dueDate', message: 'is before the date' });
        // Without other faults the adapter has the last word, which also lets a repeat through after a period closed.
        return problems.length > 0 || valid === undefined
          ? [...problems, ...(await invoiceCodeProblems(ledger, call.body))]
          : [];
      },
      handle: async (call) =>
        answer(
          call,
          outbox.postInvoices(await registry.writable(call.param('name')), [{ key: keyOf(call), draft: call.body }], {
            signal,
          }),
        ),
    }),
  ];
}
