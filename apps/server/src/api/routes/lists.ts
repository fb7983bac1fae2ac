import * as core from '@crossledger/core';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { decodeCursor } from '../../cursors.js';
import type { Services } from '../../services.js';
import { itemAnswer, listAnswer } from '../contents.js';
import { type ApiContext, type ApiEnv, connectionName } from '../context.js';
import { fields } from '../middleware/fields.js';
import { cursorTo, type PagingQuery, paging, pagingFields, pagingQuery } from '../middleware/paging.js';
import { validation } from '../middleware/validation.js';
import { convertAnswer } from '../middleware/versioning.js';
import { documented } from '../openapi.js';
import { rangeFields, roleSchema, sourceField } from '../query-fields.js';

interface Page<T> {
  readonly data: T[];
  readonly nextCursor: string | undefined;
}

/** The cursor is the last key, so an item that comes or goes between two pages shifts no other. */
function pageOf<T>(
  context: ApiContext,
  items: readonly T[],
  keyOf: (item: T) => string,
  { limit, cursor }: PagingQuery,
): Page<T> {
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
    nextCursor: rest.length > limit ? cursorTo(context, rest[limit - 1]?.key) : undefined,
  };
}

const byCode = ({ code }: { readonly code: string }): string => code;

const connectionSchema = z.strictObject({ name: z.string(), type: z.string(), syncedAt: z.string().optional() });
const connectionDetailSchema = z.strictObject({
  name: z.string(),
  company: core.companySchema,
  capabilities: z.looseObject({}),
});

const listConnections = createRoute({
  method: 'get',
  path: '/connections',
  summary: 'The connections',
  request: { query: pagingQuery },
  responses: { 200: listAnswer(connectionSchema) },
});

const getConnection = createRoute({
  method: 'get',
  path: '/connections/{name}',
  summary: 'The company, and what its ledger can do',
  responses: { 200: itemAnswer(connectionDetailSchema) },
});

export function listRoutes({ registry, snapshots }: Services): OpenAPIHono<ApiEnv> {
  const api = new OpenAPIHono<ApiEnv>();

  async function ledgerOf(name: string, source: 'live' | 'copy'): Promise<core.Ledger> {
    if (source === 'live') return (await registry.source(name)).ledger;
    return (await snapshots.requireLocal(name)).copy.ledger;
  }

  /** The ledger checks the filter. */
  function addList<T>(
    resource: string,
    item: z.ZodType,
    keyOf: (item: T) => string,
    read: (ledger: core.Ledger, options: core.CallOptions) => Promise<readonly T[]>,
    filters = {},
  ): void {
    const route = createRoute({
      method: 'get',
      path: `/connections/{name}/${resource}`,
      summary: `The ${resource.replace('-', ' ')}`,
      request: { query: z.strictObject({ ...pagingFields, source: sourceField, ...filters }) },
      responses: { 200: listAnswer(item) },
    });
    api.get(
      documented(api, route),
      fields(item, resource),
      paging,
      convertAnswer(resource),
      validation(route.request),
      async (context) => {
        const { limit, cursor, source, ...filter } = context.req.valid('query');
        const ledger = await ledgerOf(connectionName(context), source);
        const items = await read(ledger, { ...filter, signal: context.req.raw.signal });
        return context.json(pageOf(context, items, keyOf, { limit, cursor }));
      },
    );
  }

  api.get(
    documented(api, listConnections),
    fields(connectionSchema),
    paging,
    validation(listConnections.request),
    async (context) => {
      const described = registry.names.map(async (name) => ({
        name,
        type: String(registry.config.connections.get(name)?.type),
        syncedAt: (await snapshots.local(name).catch(() => undefined))?.copy.syncedAt,
      }));
      const connections = await Promise.all(described);
      return context.json(pageOf(context, connections, ({ name }) => name, context.req.valid('query')));
    },
  );

  api.get(documented(api, getConnection), fields(connectionDetailSchema), validation(), async (context) => {
    const { name, ledger } = await registry.source(connectionName(context));
    const company = await ledger.company({ signal: context.req.raw.signal });
    return context.json({ data: { name, company, capabilities: ledger.capabilities } });
  });

  addList<core.Account>('accounts', core.accountSchema, byCode, (ledger, call) => ledger.accounts(call));
  addList<core.Party>(
    'parties',
    core.partySchema,
    ({ role, code }) => `${role} ${code}`,
    (ledger, call) => ledger.parties(call),
  );
  addList<core.Dimension>(
    'dimensions',
    core.dimensionSchema,
    ({ type, code }) => `${type} ${code}`,
    (ledger, call) => ledger.dimensions(call),
  );
  addList<core.Period>('periods', core.periodSchema, core.formatPeriod, (ledger, call) => ledger.periods(call));
  addList<core.Daybook>('daybooks', core.daybookSchema, byCode, (ledger, call) => ledger.daybooks(call));
  addList<core.TaxCode>('tax-codes', core.taxCodeSchema, byCode, (ledger, call) => ledger.taxCodes(call));
  addList<core.OpeningBalance>(
    'opening-balances',
    core.openingBalanceSchema,
    ({ account }) => account,
    async (ledger, call) => ledger.openingBalances?.(call) ?? [],
  );
  addList<core.Balance>(
    'balances',
    core.balanceSchema,
    ({ account }) => account,
    (ledger, filter) => ledger.balances(filter),
    rangeFields,
  );
  addList<core.OpenItem>(
    'open-items',
    core.openItemSchema,
    ({ role, party, date, reference, journal, line }) => [role, party, date, reference, journal, line].join(' '),
    (ledger, filter) => ledger.openItems(filter),
    { role: roleSchema.optional(), party: z.string().optional() },
  );
  return api;
}
