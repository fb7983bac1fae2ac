import { setTimeout as sleep } from 'node:timers/promises';
import {
  CrossledgerError,
  type Invoice,
  invoiceSchema,
  type JournalDraft,
  journalDraftSchema,
  type Party,
  type PostResult,
  type Problem,
} from '@crossledger/core';
import { addDays, fieldOf, isCalendarDate } from '@crossledger/core/adapter';
import { connectionDefaults } from '@crossledger/service/config/connection-defaults';
import { alertRefusals } from '@crossledger/service/worker/alerts';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import type { Services } from '../../services.js';
import { itemAnswer, jsonBody, warningsSchema } from '../contents.js';
import { type ApiContext, type ApiEnv, connectionName } from '../context.js';
import { isRecord } from '../json-values.js';
import {
  ifAvailable,
  imbalance,
  invoiceCodeProblems,
  lineAccounts,
  linesIn,
  unknownAccounts,
} from '../ledger-rules.js';
import { readJson } from '../middleware/body.js';
import { type Defaults, defaults } from '../middleware/defaults.js';
import { fields } from '../middleware/fields.js';
import { invalid, validation } from '../middleware/validation.js';
import { convertBody } from '../middleware/versioning.js';
import { documented } from '../openapi.js';

const KEY = 'Idempotency-Key';
const LONGEST_KEY = 255;
const PATIENCE_MS = 15_000;
const STATUSES = { posted: 201, 'already-posted': 200, unknown: 202 } as const;

const keyHeader = z.object({
  [KEY]: z.string(`this header is required, with at most ${LONGEST_KEY} characters`).min(1).max(LONGEST_KEY),
});
const resultSchema = z.strictObject({
  key: z.string(),
  outcome: z.enum(['posted', 'already-posted', 'queued', 'unknown']).describe('With 201, 200, 202 and 202'),
  id: z.string().optional(),
  marker: z.string().optional(),
  message: z.string().optional(),
  warnings: warningsSchema,
});

const postJournal = createRoute({
  method: 'post',
  path: '/connections/{name}/journals',
  summary: 'Books a journal once per key',
  request: { headers: keyHeader, body: jsonBody(journalDraftSchema) },
  responses: { 201: itemAnswer(resultSchema) },
});

const postInvoice = createRoute({
  method: 'post',
  path: '/connections/{name}/invoices',
  summary: 'Books a sales or purchase invoice once per key',
  request: { headers: keyHeader, body: jsonBody(invoiceSchema) },
  responses: { 201: itemAnswer(resultSchema) },
});

const keyOf = ({ req }: ApiContext): string => req.header(KEY) ?? '';

function invoiceDefaultsIn(invoice: Readonly<Record<string, unknown>>): Defaults {
  const { status, daybook, dueDate, controlAccount } = invoice;
  const ofLines = linesIn(invoice).flatMap(({ account, tax }, i) => [
    [`lines.${i}.account`, account],
    [`lines.${i}.tax.code`, fieldOf(tax, 'code')],
  ]);
  return { status, daybook, dueDate, controlAccount, ...Object.fromEntries(ofLines) };
}

export function postingRoutes({ registry, state: { outbox }, track, alert }: Services): OpenAPIHono<ApiEnv> {
  const api = new OpenAPIHono<ApiEnv>();
  const untilServerStops = { signal: registry.context.signal };
  const targetOf = (context: ApiContext) => registry.writable(connectionName(context));

  /** A caller that hangs up or runs out of patience does not stop the posting. */
  async function answer(context: ApiContext, posting: Promise<PostResult[]>): Promise<Response> {
    const key = keyOf(context);
    const queued = async (message: string, cause: unknown): Promise<Response> => {
      const { books } = await targetOf(context);
      if ((await outbox.list({ books, key, statuses: ['pending', 'sending', 'unknown'] })).length === 0) throw cause;
      return context.json({ data: { key, outcome: 'queued', message, warnings: [] } }, 202);
    };
    const waited = new AbortController();
    const [result] = await Promise.race([track(posting), sleep(PATIENCE_MS, [], { signal: waited.signal })])
      .catch((error: unknown) => [error instanceof Error ? error : new Error(String(error))])
      .finally(() => waited.abort());
    if (result instanceof Error) return queued(result.message, result);
    if (result === undefined) {
      // The caller will not hear of a refusal that comes after this.
      void track(posting.then((results) => alertRefusals(alert, connectionName(context), results))).catch(
        () => undefined,
      );
      const cause = new CrossledgerError('timeout', 'No outcome is known yet. Send it again with the same key.');
      return queued('It is still being sent.', cause);
    }
    if (result.outcome !== 'refused') return context.json({ data: result }, STATUSES[result.outcome]);
    if (!result.retryable) throw invalid(result.problems);
    const message = result.problems[0]?.message ?? '';
    return queued(message, new CrossledgerError('unavailable', message));
  }

  /** Nothing while that cannot be told, and `null` for a party that does not exist. */
  async function readParty(context: ApiContext): Promise<Party | null | undefined> {
    const kind = fieldOf(context.get('body'), 'kind');
    const code = fieldOf(context.get('body'), 'party');
    if (typeof code !== 'string' || (kind !== 'sales' && kind !== 'purchase')) return undefined;
    const role = kind === 'sales' ? 'customer' : 'supplier';
    const { ledger } = await targetOf(context);
    const parties = await ledger.parties({ signal: context.req.raw.signal });
    return parties.find((party) => party.code === code && party.role === role) ?? null;
  }

  // The defaults and the rules both need the party, and the ERP is asked once.
  const partyByRequest = new WeakMap<Request, ReturnType<typeof readParty>>();
  function invoiceParty(context: ApiContext): ReturnType<typeof readParty> {
    const party = partyByRequest.get(context.req.raw) ?? readParty(context);
    partyByRequest.set(context.req.raw, party);
    return party;
  }

  /** A repeat gets the defaults of the first time. With today's it could be other content, and be refused. */
  async function earlierDraft(context: ApiContext, kind: 'journal' | 'invoice'): Promise<unknown> {
    return outbox.draft(await targetOf(context), kind, keyOf(context));
  }

  async function journalDefaults(context: ApiContext): Promise<Defaults> {
    const earlier = await earlierDraft(context, 'journal');
    const { daybook, status } = isRecord(earlier) ? earlier : connectionDefaults(registry, connectionName(context));
    const hasKind = fieldOf(context.get('body'), 'kind') !== undefined;
    return { status, daybook: hasKind ? undefined : daybook };
  }

  async function journalRules(context: ApiContext, draft: JournalDraft | undefined): Promise<readonly Problem[]> {
    const body = context.get('body');
    const { ledger } = await targetOf(context);
    if (draft === undefined) return [...imbalance(body), ...(await unknownAccounts(ledger, lineAccounts(body)))];
    const [checked] = (await ifAvailable((options) => ledger.check([{ key: keyOf(context), draft }], options))) ?? [];
    return checked?.outcome === 'refused' && !checked.retryable ? checked.problems : imbalance(draft);
  }

  /** The party is waited for even when the ERP is away, since its defaults decide what is booked. */
  async function invoiceDefaults(context: ApiContext): Promise<Defaults> {
    const earlier = await earlierDraft(context, 'invoice');
    if (isRecord(earlier)) return invoiceDefaultsIn(earlier);
    const body = context.get('body');
    const date = fieldOf(body, 'date');
    const { status, sales, purchase } = connectionDefaults(registry, connectionName(context));
    const own = fieldOf(body, 'kind') === 'sales' ? sales : purchase;
    const party = await invoiceParty(context);
    const days = party?.paymentTermDays ?? own?.paymentTermDays;
    return {
      status,
      daybook: own?.daybook,
      dueDate: days !== undefined && typeof date === 'string' && isCalendarDate(date) ? addDays(date, days) : undefined,
      controlAccount: party?.controlAccount ?? own?.controlAccount,
      'lines.*.account': own?.account,
      'lines.*.tax.code': party?.taxCode ?? own?.taxCode,
    };
  }

  async function invoiceRules(context: ApiContext, valid: Invoice | undefined): Promise<Problem[]> {
    const body = context.get('body');
    const { party, date, dueDate, controlAccount } = isRecord(body) ? body : {};
    const { ledger } = await targetOf(context);
    const problems: Problem[] = await unknownAccounts(ledger, { controlAccount, ...lineAccounts(body) });
    if ((await invoiceParty(context)) === null)
      problems.push({ code: 'unknown-party', field: 'party', message: `There is no party ${party} in that role.` });
    if (typeof dueDate === 'string' && typeof date === 'string' && dueDate < date)
      problems.push({ code: 'invalid', field: 'dueDate', message: 'is before the date' });
    // Without other faults the adapter has the last word, which also lets a repeat through after a period closed.
    return problems.length > 0 || valid === undefined
      ? [...problems, ...(await invoiceCodeProblems(ledger, body))]
      : [];
  }

  api.post(
    documented(api, postJournal),
    readJson(),
    fields(resultSchema),
    convertBody('journals'),
    defaults(journalDefaults),
    validation({ headers: keyHeader, body: journalDraftSchema, rules: journalRules }),
    async (context) => {
      const entry = { key: keyOf(context), draft: context.req.valid('json') };
      return answer(context, outbox.post(await targetOf(context), [entry], untilServerStops));
    },
  );

  api.post(
    documented(api, postInvoice),
    readJson(),
    fields(resultSchema),
    convertBody('invoices'),
    defaults(invoiceDefaults),
    validation({ headers: keyHeader, body: invoiceSchema, rules: invoiceRules }),
    async (context) => {
      const entry = { key: keyOf(context), draft: context.req.valid('json') };
      return answer(context, outbox.postInvoices(await targetOf(context), [entry], untilServerStops));
    },
  );
  return api;
}
