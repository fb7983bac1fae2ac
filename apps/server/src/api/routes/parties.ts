import { isDeepStrictEqual } from 'node:util';
import { type Party, type Problem, partySchema } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';
import { connectionDefaults } from '@crossledger/service/config/connection-defaults';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { HttpProblem } from '../../problems.js';
import type { Services } from '../../services.js';
import { itemAnswer, jsonBody, warningsSchema } from '../contents.js';
import { type ApiContext, type ApiEnv, connectionName } from '../context.js';
import { isRecord } from '../json-values.js';
import { unknownAccounts } from '../ledger-rules.js';
import { readJson } from '../middleware/body.js';
import { type Defaults, defaults } from '../middleware/defaults.js';
import { fields } from '../middleware/fields.js';
import { etagOf, PATCH_REQUEST, patching, readPatch } from '../middleware/patch.js';
import { invalid, validation } from '../middleware/validation.js';
import { convertAnswer, convertBody } from '../middleware/versioning.js';
import { documented } from '../openapi.js';
import { roleSchema } from '../query-fields.js';

const newPartySchema = partySchema.extend({
  role: roleSchema,
  name: z.string().min(1, 'must not be empty'),
});

/** What has changed. A ledger keeps what is left out, and takes an empty text or list for clearing a field. */
function changesBetween(old: object, wanted: object, problems: Problem[], place = ''): Record<string, unknown> {
  const before = new Map<string, unknown>(Object.entries(old));
  const after = new Map<string, unknown>(Object.entries(wanted));
  const changes = [...new Set([...before.keys(), ...after.keys()])].flatMap((field) => {
    const [from, to] = [before.get(field), after.get(field)];
    if (isDeepStrictEqual(from, to)) return [];
    if (isRecord(from)) return [[field, { ...from, ...changesBetween(from, to ?? {}, problems, `${field}.`) }]];
    if (to !== undefined) return [[field, to]];
    const empty = Array.isArray(from) ? [] : '';
    if (partySchema.safeParse({ role: 'customer', code: '1', [field]: empty }).success || place !== '')
      return [[field, empty]];
    problems.push({ code: 'invalid', field, message: 'can be changed, but not removed' });
    return [];
  });
  return Object.fromEntries(changes);
}

const PARTY_PATH = '/connections/{name}/parties/{role}/{code}';
const SAVED_PARTY = itemAnswer(partySchema, { warnings: warningsSchema.optional() });

const getParty = createRoute({
  method: 'get',
  path: PARTY_PATH,
  summary: 'One party, with its ETag',
  responses: { 200: itemAnswer(partySchema) },
});

const createParty = createRoute({
  method: 'post',
  path: '/connections/{name}/parties',
  summary: 'Creates a customer or a supplier',
  request: { body: jsonBody(newPartySchema) },
  responses: { 201: SAVED_PARTY },
});

const changeParty = createRoute({
  method: 'patch',
  path: PARTY_PATH,
  summary: 'Changes a party',
  request: PATCH_REQUEST,
  responses: { 200: SAVED_PARTY },
});

interface PartyAnswer {
  readonly data: Party;
  readonly warnings?: readonly Problem[];
}

function answer(context: ApiContext, body: PartyAnswer, status: 200 | 201 = 200): Response {
  return context.json(body, status, { etag: etagOf(body.data) });
}

export function partyRoutes({ registry, state: { leases } }: Services): OpenAPIHono<ApiEnv> {
  const api = new OpenAPIHono<ApiEnv>();

  async function find(context: ApiContext, role: unknown, code: unknown): Promise<Party | undefined> {
    const { ledger } = await registry.source(connectionName(context));
    const parties = await ledger.parties({ signal: context.req.raw.signal });
    return parties.find((party) => party.role === role && party.code === code);
  }

  async function current(context: ApiContext): Promise<Party> {
    const party = await find(context, context.req.param('role'), context.req.param('code'));
    if (party === undefined) throw new HttpProblem(404, 'not-found', 'There is no such party.');
    return party;
  }

  async function save(context: ApiContext, party: Party): Promise<PartyAnswer> {
    const { ledger } = await registry.writable(connectionName(context));
    const { warnings } = await ledger.saveParty(party);
    return { data: (await find(context, party.role, party.code)) ?? party, warnings };
  }

  function partyDefaults(context: ApiContext): Defaults {
    const { country, sales, purchase } = connectionDefaults(registry, connectionName(context));
    const isCustomer = fieldOf(context.get('body'), 'role') === 'customer';
    const { paymentTermDays, controlAccount, taxCode } = (isCustomer ? sales : purchase) ?? {};
    return { paymentTermDays, controlAccount, taxCode, 'address.country': country };
  }

  async function accountRule(context: ApiContext): Promise<Problem[]> {
    const { ledger } = await registry.writable(connectionName(context));
    return unknownAccounts(ledger, { controlAccount: fieldOf(context.get('body'), 'controlAccount') });
  }

  async function changeRules(context: ApiContext): Promise<Problem[]> {
    const body = context.get('body');
    const changed = ['role', 'code'].filter((field) => fieldOf(body, field) !== context.req.param(field));
    return [
      ...changed.map((field) => ({ code: 'invalid', field, message: 'cannot be changed' })),
      ...(await accountRule(context)),
    ];
  }

  api.get(
    documented(api, getParty),
    fields(partySchema, 'parties'),
    convertAnswer('parties'),
    validation(),
    async (context) => answer(context, { data: await current(context) }),
  );

  api.post(
    documented(api, createParty),
    readJson(),
    fields(partySchema, 'parties'),
    convertBody('parties'),
    convertAnswer('parties'),
    defaults(partyDefaults),
    validation({ body: newPartySchema, rules: accountRule }),
    async (context) => {
      const party = context.req.valid('json');
      const { role, code } = party;
      const create = async (): Promise<PartyAnswer> => {
        if (await find(context, role, code))
          throw new HttpProblem(409, 'conflict', `There is already a ${role} ${code}. Change it with PATCH.`);
        return save(context, party);
      };
      const path = [connectionName(context), 'parties', role, code].map(encodeURIComponent).join('/');
      const created = await leases.hold(`create ${path}`, create, { signal: context.req.raw.signal });
      context.header('location', `${new URL(context.req.url).pathname}/${role}/${encodeURIComponent(code)}`);
      return answer(context, created ?? { data: party }, 201);
    },
  );

  api.patch(
    documented(api, changeParty),
    readPatch,
    fields(partySchema, 'parties'),
    convertAnswer('parties'),
    patching(leases, 'parties', current),
    validation({ body: partySchema, rules: changeRules }),
    async (context) => {
      const old = await current(context);
      const problems: Problem[] = [];
      const changes = changesBetween(old, context.req.valid('json'), problems);
      if (problems.length > 0) throw invalid(problems);
      if (Object.keys(changes).length === 0) return answer(context, { data: old });
      return answer(context, await save(context, { ...changes, role: old.role, code: old.code }));
    },
  );
  return api;
}
