import * as core from '@crossledger/core';
import { dateSchema } from '@crossledger/core/adapter';
import { z } from 'zod';
import { decodeCursor, encodeCursor } from '../../cursors.js';
import { HttpProblem } from '../../problems.js';
import type { Services } from '../../services.js';
import { type Reply, type Route, route } from '../route.js';

export const pagingFields = {
  limit: z.coerce.number().int().min(1).max(10_000).default(1000),
  cursor: z.string().optional(),
};
export const sourceField = z.enum(['live', 'copy']).default('live').describe('The ERP itself, or the local copy');
export const codesField = z
  .string()
  .transform((text) => text.split(','))
  .optional()
  .describe('Separated by commas');
const periodField = z
  .string()
  .regex(/^\d{4}\/\d{1,3}$/, 'must be a period, like 2026/03')
  .transform(core.parsePeriod)
  .optional();
export const rangeFields = {
  from: dateSchema.optional(),
  to: dateSchema.optional(),
  fromPeriod: periodField,
  toPeriod: periodField,
  accounts: codesField,
};

export const noCopy = (name: string): Error =>
  new HttpProblem(404, 'no-copy', `There is no local copy of ${name}. Run crossledger sync.`);

/** The cursor is the last key, so an item that comes or goes between two pages shifts no other. */
function pageOf<T>(
  items: readonly T[],
  keyOf: (item: T) => string,
  { limit, cursor }: { limit: number; cursor?: string },
): Reply {
  const after = cursor === undefined ? '' : decodeCursor(cursor, z.string());
  const seen = new Map<string, number>();
  const keyed = items.map((item) => {
    const key = keyOf(item);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return { item, key: `${key}\t${seen.get(key)}` };
  });
  const rest = keyed.filter(({ key }) => key > after).sort((a, b) => (a.key < b.key ? -1 : 1));
  return {
    data: rest.slice(0, limit).map(({ item }) => item),
    more: { nextCursor: rest.length > limit ? encodeCursor(rest[limit - 1]?.key) : undefined },
  };
}

const byCode = ({ code }: { readonly code: string }): string => code;

export function listRoutes({ registry, snapshots }: Services): Route[] {
  async function ledgerOf(name: string, source: unknown): Promise<core.Ledger> {
    if (source !== 'copy') return (await registry.source(name)).ledger;
    return (await snapshots.local(name))?.copy.ledger ?? Promise.reject(noCopy(name));
  }

  /** The ledger checks the filter. */
  function list<T>(
    path: string,
    response: z.ZodType,
    keyOf: (item: T) => string,
    read: (ledger: core.Ledger, options: core.CallOptions) => Promise<readonly T[]>,
    filters = {},
  ): Route {
    return route({
      method: 'get',
      path: `/connections/{name}/${path}`,
      summary: `The ${path.replace('-', ' ')}`,
      query: z.strictObject({ ...pagingFields, source: sourceField, ...filters }),
      response,
      isList: true,
      gives: path,
      async handle({ param, request, query: { limit, cursor, source, ...filter } }) {
        return pageOf(await read(await ledgerOf(param('name'), source), { ...filter, signal: request.signal }), keyOf, {
          limit,
          cursor,
        });
      },
    });
  }

  return [
    route({
      method: 'get',
      path: '/connections',
      summary: 'The connections',
      query: z.strictObject(pagingFields),
      response: z.strictObject({ name: z.string(), type: z.string(), syncedAt: z.string().optional() }),
      isList: true,
      async handle({ query }) {
        const described = registry.names.map(async (name) => ({
          name,
          type: String(registry.config.connections.get(name)?.type),
          syncedAt: (await snapshots.local(name).catch(() => undefined))?.copy.syncedAt,
        }));
        return pageOf(await Promise.all(described), ({ name }) => name, query);
      },
    }),
    route({
      method: 'get',
      path: '/connections/{name}',
      summary: 'The company, and what its ledger can do',
      response: z.strictObject({ name: z.string(), company: core.companySchema, capabilities: z.looseObject({}) }),
      async handle({ param, request: { signal } }) {
        const { name, ledger } = await registry.source(param('name'));
        return { data: { name, company: await ledger.company({ signal }), capabilities: ledger.capabilities } };
      },
    }),
    list<core.Account>('accounts', core.accountSchema, byCode, (ledger, call) => ledger.accounts(call)),
    list<core.Party>(
      'parties',
      core.partySchema,
      ({ role, code }) => `${role} ${code}`,
      (ledger, call) => ledger.parties(call),
    ),
    list<core.Dimension>(
      'dimensions',
      core.dimensionSchema,
      ({ type, code }) => `${type} ${code}`,
      (ledger, call) => ledger.dimensions(call),
    ),
    list<core.Period>('periods', core.periodSchema, core.formatPeriod, (ledger, call) => ledger.periods(call)),
    list<core.Daybook>('daybooks', core.daybookSchema, byCode, (ledger, call) => ledger.daybooks(call)),
    list<core.TaxCode>('tax-codes', core.taxCodeSchema, byCode, (ledger, call) => ledger.taxCodes(call)),
    list<core.OpeningBalance>(
      'opening-balances',
      core.openingBalanceSchema,
      ({ account }) => account,
      async (ledger, call) => ledger.openingBalances?.(call) ?? [],
    ),
    list<core.Balance>(
      'balances',
      core.balanceSchema,
      ({ account }) => account,
      (ledger, filter) => ledger.balances(filter),
      rangeFields,
    ),
    list<core.OpenItem>(
      'open-items',
      core.openItemSchema,
      ({ role, party, date, reference, journal, line }) => [role, party, date, reference, journal, line].join(' '),
      (ledger, filter) => ledger.openItems(filter),
      { role: z.enum(['customer', 'supplier']).optional(), party: z.string().optional() },
    ),
  ];
}
