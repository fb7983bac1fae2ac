import type { DimensionRef, Line, PartyRole } from '@crossledger/core';
import { textOf, type XmlElement } from '@crossledger/wire';
import { type Gatherer, request, type TwinfieldClient } from '../client/client.js';
import { isRefusal, messagesOf, placeOf, refusalError } from '../client/messages.js';
import { required, unexpected } from '../client/values.js';

// Twinfield keeps accounts, parties, cost centres, projects and assets all as dimensions of some type.
export const PARTY_TYPES: ReadonlyMap<PartyRole, string> = new Map([
  ['customer', 'DEB'],
  ['supplier', 'CRD'],
]);
export const DIMENSION_TYPES: ReadonlyMap<string, string> = new Map([
  ['cost-centre', 'KPL'],
  ['project', 'PRJ'],
  ['asset', 'AST'],
]);

const ROLES = new Map([...PARTY_TYPES].map(([role, type]) => [type, role]));
const NEUTRAL_TYPES = new Map([...DIMENSION_TYPES].map(([neutral, type]) => [type, neutral]));

export interface DimensionField {
  readonly code: string | undefined;
  readonly type: string | undefined;
}

/** What a line's `dim2` and `dim3` hold. A type of the company's own keeps its code as its name. */
export function partyAndDimensions(second: DimensionField, third: DimensionField): Pick<Line, 'party' | 'dimensions'> {
  const role = ROLES.get(second.type ?? '');
  const dimensions: DimensionRef[] = [];
  const add = ({ code, type }: DimensionField, unnamed: string): void => {
    if (code) dimensions.push({ type: NEUTRAL_TYPES.get(type ?? '') ?? type ?? unnamed, code });
  };
  if (role === undefined) add(second, 'level-2');
  add(third, 'level-3');
  return {
    party: role && second.code ? { role, code: second.code } : undefined,
    dimensions: dimensions.length > 0 ? dimensions : undefined,
  };
}

/** What every record has. A hidden one is not active. */
export function basics(record: XmlElement): { code: string; name: string | undefined; active: boolean } {
  return {
    code: required(textOf(record, 'code'), "a dimension's code"),
    name: textOf(record, 'name'),
    active: (record.attributes.status ?? 'active') === 'active',
  };
}

/** Every record of one type, in one request, mapped as it arrives. */
export function readRecords<T>(
  client: TwinfieldClient,
  dimtype: string,
  map: (record: XmlElement) => T,
  signal?: AbortSignal,
): Promise<T[]> {
  const gatherer = (): Gatherer<T[]> => {
    const items: T[] = [];
    const add = (record: XmlElement): void => {
      // Each list holds the template that new records start from.
      if (textOf(record, 'behaviour') !== 'template') items.push(map(record));
    };
    return {
      select: ({ name, attributes }, { length }) =>
        length === 1 && name === 'dimension' && attributes.result !== '0' ? 'record' : undefined,
      onRecord: add,
      end(root) {
        if (isRefusal(root)) throw refusalError(root, `to read the dimensions of type ${dimtype}`);
        if (root.name === 'dimension') add(root);
        else if (root.name !== 'dimensions') throw unexpected(`to the request for ${dimtype} is a <${root.name}>`);
        return items;
      },
    };
  };
  return client.gather(request('read', { type: 'dimensions', office: client.company, dimtype }), gatherer, { signal });
}

/** Nothing when the company has no such code. */
export async function readRecord(
  client: TwinfieldClient,
  dimtype: string,
  code: string,
  signal?: AbortSignal,
): Promise<XmlElement | undefined> {
  const document = request('read', { type: 'dimensions', office: client.company, dimtype, code });
  const answer = await client.process(document, signal);
  if (!isRefusal(answer)) return answer;
  if (messagesOf(answer).some((message) => placeOf(message) === 'code')) return undefined;
  throw refusalError(answer, `to read ${dimtype} ${code}`);
}
