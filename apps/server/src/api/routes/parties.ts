import { isDeepStrictEqual } from 'node:util';
import { type Party, type Problem, partySchema } from '@crossledger/core';
import { connectionDefaults } from '@crossledger/service/config/connection-defaults';
import { z } from 'zod';
import { HttpProblem } from '../../problems.js';
import type { Services } from '../../services.js';
import { unknownAccounts } from '../ledger-rules.js';
import { invalid } from '../middleware/validation.js';
import { type Call, isRecord, type Reply, type Route, route } from '../route.js';

const newPartySchema = partySchema.extend({
  role: z.enum(['customer', 'supplier']),
  name: z.string().min(1, 'must not be empty'),
});

/** What has changed. A ledger keeps what is left out, and takes an empty text or list for clearing a field. */
function changesBetween(old: object, wanted: object, problems: Problem[], place = ''): Record<string, unknown> {
  const [before, after] = [new Map(Object.entries(old)), new Map(Object.entries(wanted))];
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

export function partyRoutes({ registry, state: { leases } }: Services): Route[] {
  async function find(call: Call, role: unknown, code: unknown): Promise<Party | undefined> {
    const parties = await (await registry.source(call.param('name'))).ledger.parties({ signal: call.request.signal });
    return parties.find((party) => party.role === role && party.code === code);
  }
  async function current(call: Call): Promise<Party> {
    const party = await find(call, call.param('role'), call.param('code'));
    if (party === undefined) throw new HttpProblem(404, 'not-found', 'There is no such party.');
    return party;
  }
  async function save(call: Call, party: Party): Promise<Reply> {
    const { warnings } = await (await registry.writable(call.param('name'))).ledger.saveParty(party);
    return { data: (await find(call, party.role, party.code)) ?? party, more: { warnings } };
  }
  const accountRule = async (call: Call): Promise<Problem[]> =>
    unknownAccounts((await registry.writable(call.param('name'))).ledger, {
      controlAccount: Object(call.body).controlAccount,
    });
  const one = {
    path: '/connections/{name}/parties/{role}/{code}',
    response: partySchema,
    takes: 'parties',
    gives: 'parties',
    current,
  };

  return [
    route({
      ...one,
      method: 'get',
      summary: 'One party, with its ETag',
      handle: async (call) => ({ data: await current(call) }),
    }),
    route({
      ...one,
      method: 'post',
      path: '/connections/{name}/parties',
      summary: 'Creates a customer or a supplier',
      body: newPartySchema,
      status: 201,
      async defaults({ param, body }) {
        const { country, sales, purchase } = connectionDefaults(registry, param('name'));
        const { paymentTermDays, controlAccount, taxCode } =
          (Object(body).role === 'customer' ? sales : purchase) ?? {};
        return { paymentTermDays, controlAccount, taxCode, 'address.country': country };
      },
      rules: accountRule,
      async handle(call) {
        const { role, code } = call.body;
        const path = [call.param('name'), 'parties', role, code].map(encodeURIComponent).join('/');
        const create = async (): Promise<Reply> => {
          if (await find(call, role, code))
            throw new HttpProblem(409, 'conflict', `There is already a ${role} ${code}. Change it with PATCH.`);
          return save(call, call.body);
        };
        const reply = await leases.hold(`create ${path}`, create, { signal: call.request.signal });
        return {
          data: call.body,
          ...reply,
          headers: { location: `${new URL(call.request.url).pathname}/${role}/${encodeURIComponent(code)}` },
        };
      },
    }),
    route({
      ...one,
      method: 'patch',
      summary: 'Changes a party',
      body: partySchema,
      async rules(call) {
        const fixed = ['role', 'code'].filter((field) => Object(call.body)[field] !== call.param(field));
        return [
          ...fixed.map((field) => ({ code: 'invalid', field, message: 'cannot be changed' })),
          ...(await accountRule(call)),
        ];
      },
      async handle(call) {
        const old = await current(call);
        const problems: Problem[] = [];
        const changes = changesBetween(old, call.body, problems);
        if (problems.length > 0) throw invalid(problems);
        return Object.keys(changes).length === 0
          ? { data: old }
          : save(call, { ...changes, role: old.role, code: old.code });
      },
    }),
  ];
}
