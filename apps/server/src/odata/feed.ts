import type { JournalFilter } from '@crossledger/core';
import { unsupported } from '@crossledger/core/adapter';
import type { Condition } from '@crossledger/warehouse';
import { Hono, type HonoRequest } from 'hono';
import { encodeCursor, LARGEST_PAGE, PAGE_SIZE } from '../cursors.js';
import { HttpProblem } from '../problems.js';
import type { Services } from '../services.js';
import type { Snapshot } from '../snapshots.js';
import { forwardedFilter } from './forwarding.js';
import { ENTITY_SETS, type EntitySet, METADATA } from './metadata.js';
import { givenOptions, keyCondition, parseOptions } from './options.js';

function rootOf(req: HonoRequest): string {
  const scheme = req.header('x-forwarded-proto') === 'https' ? 'https' : 'http';
  return `${scheme}://${new URL(req.url).host}/odata/${encodeURIComponent(req.param('name') ?? '')}`;
}

function answer(body: string, type: string, headers?: Record<string, string>): Response {
  return new Response(body, { headers: { 'content-type': type, 'odata-version': '4.0', ...headers } });
}

/** OData 4, read-only, with a service for each connection. */
export function odataFeed({ registry, snapshots }: Services): Hono {
  async function open(
    name: string,
    { name: table, list }: EntitySet,
    where: Condition | undefined,
    signal: AbortSignal,
  ): Promise<Snapshot & { forwarded?: JournalFilter }> {
    const local = await snapshots.local(name);
    const { capabilities } = (local?.copy ?? (await registry.source(name))).ledger;
    if (list && list !== 'openingBalances' && !capabilities.read.includes(list)) throw unsupported(name, table);
    if (local) return local;
    if (list) return snapshots.live(name, [list], undefined, signal);
    const forwarded = forwardedFilter(where, capabilities.filters.journals);
    return { ...(await snapshots.live(name, [], forwarded, signal)), forwarded };
  }

  async function read(req: HonoRequest, onlyCount: boolean): Promise<Response> {
    const name = req.param('name') ?? '';
    const [, setName, predicate] = /^(\w*)(?:\((.*)\))?$/s.exec(req.param('entity') ?? '') ?? [];
    const set = ENTITY_SETS.find((one) => one.name === setName);
    if (set === undefined)
      throw new HttpProblem(
        404,
        'not-found',
        `There is no such entity set. These exist: ${ENTITY_SETS.map((one) => one.name).join(', ')}.`,
      );
    const given = givenOptions(req.url, onlyCount ? ['$filter'] : predicate === undefined ? undefined : ['$select']);
    const { top = Infinity, count, token, ...request } = parseOptions(given, set);
    const where = predicate === undefined ? request.where : keyCondition(predicate, set);
    const { copy, pin, forwarded } = token
      ? { ...(await snapshots.resume(name, token[0])), forwarded: undefined }
      : await open(name, set, where, req.raw.signal);

    const isExact = /ieee754compatible=true/i.test(`${req.header('accept')} ${given.$format}`);
    const preferred = Number(/maxpagesize=(\d+)/.exec(req.header('prefer') ?? '')?.[1]);
    const size = Math.min(preferred || PAGE_SIZE, LARGEST_PAGE);
    const headers = {
      'crossledger-source': typeof pin === 'number' ? 'copy' : 'live',
      'crossledger-read-at': copy.syncedAt,
      ...(forwarded && { 'crossledger-forwarded': Object.keys(forwarded).join(', ') || 'nothing' }),
      ...(preferred > 0 && { 'preference-applied': `odata.maxpagesize=${size}` }),
    };
    let isLinked = token !== undefined;
    try {
      const total = count || onlyCount ? await copy.count(set.name, where) : undefined;
      if (onlyCount) return answer(String(total), 'text/plain', headers);
      const limit = Math.min(size, top);
      const { rows, next } = await copy.page(set.name, {
        ...request,
        where,
        limit,
        after: token?.[1],
        decimals: isExact ? 'string' : 'number',
      });
      const type = `application/json; odata.metadata=minimal${isExact ? '; IEEE754Compatible=true' : ''}`;
      const context = `${rootOf(req)}/$metadata#${set.name}${request.columns ? `(${request.columns.join(',')})` : ''}`;
      if (predicate !== undefined) {
        if (rows[0] === undefined) throw new HttpProblem(404, 'not-found', `${set.name} has no row with that key.`);
        return answer(`{"@odata.context":${JSON.stringify(`${context}/$entity`)},${rows[0].slice(1)}`, type, headers);
      }

      const { $skip: _, ...kept } = given;
      const rest = next &&
        top > limit && {
          ...kept,
          ...(top < Infinity && { $top: String(top - limit) }),
          $skiptoken: encodeCursor([pin, next]),
        };
      const query = Object.entries(rest || {}).map(([option, value]) => `${option}=${encodeURIComponent(value)}`);
      isLinked ||= Boolean(rest);
      const head = JSON.stringify({
        '@odata.context': context,
        '@odata.count': isExact ? total?.toString() : total,
        '@Crossledger.forwarded': forwarded,
      });
      const tail = rest ? `,"@odata.nextLink":${JSON.stringify(`${rootOf(req)}/${set.name}?${query.join('&')}`)}` : '';
      return answer(`${head.slice(0, -1)},"value":[${rows.join(',')}]${tail}}`, type, headers);
    } finally {
      if (!isLinked) await snapshots.release(pin);
    }
  }

  const feed = new Hono();
  feed.on('GET', ['/:name', '/:name/'], ({ req }) => {
    registry.settings(req.param('name') ?? '');
    givenOptions(req.url, []);
    const value = ENTITY_SETS.map(({ name }) => ({ name, kind: 'EntitySet', url: name }));
    return answer(JSON.stringify({ '@odata.context': `${rootOf(req)}/$metadata`, value }), 'application/json');
  });
  feed.get('/:name/:entity', ({ req }) => {
    if (req.param('entity') !== '$metadata') return read(req, false);
    registry.settings(req.param('name'));
    return answer(METADATA, 'application/xml');
  });
  feed.get('/:name/:entity/:segment', ({ req }) => {
    if (req.param('segment') === '$count') return read(req, true);
    throw new HttpProblem(400, 'bad-option', `The segment ${req.param('segment')} is not supported.`);
  });
  feed.all('*', ({ req }) => {
    if (req.method === 'GET' || req.method === 'HEAD')
      throw new HttpProblem(404, 'not-found', 'The feed is at /odata/CONNECTION/.');
    throw new HttpProblem(405, 'read-only', 'The feed can only be read.', { headers: { allow: 'GET' } });
  });
  return feed;
}
