import { childText, type XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { markupOf, NO_SUCH_OFFICE, refusedRequest } from '../documents/echo.js';
import {
  DIMENSION_TYPES,
  type DimensionType,
  isDimensionType,
  NEUTRAL_TYPES,
  type WireDimension,
} from '../office/chart.js';
import type { Office } from '../office/office.js';
import { compareText, guidOf, namedTag, shortName } from '../office/values.js';
import { partyBlocks } from './parties.js';

/** By the record in the books: the elements as they were last saved, with all that the model has no place for. */
export const savedElements = new WeakMap<object, readonly XmlNode[]>();

/** The dimension type that a request names, or the refusal. */
function typeIn(request: XmlNode, office: Office): DimensionType | Markup {
  if (childText(request, 'office') !== office.code) return refusedRequest(request, NO_SUCH_OFFICE, office.variants);
  const type = childText(request, 'dimtype') ?? '';
  return isDimensionType(type) ? type : refusedRequest(request, `Dimensietype ${type} bestaat niet.`, office.variants);
}

/** With the type's template, which is no real dimension, wherever its code sorts. */
function dimensionsOf(type: DimensionType, { chart, variants }: Office): WireDimension[] {
  const real = chart.dimensions.filter((one) => one.type === type && (variants.hiddenDimensionsListed || !one.hidden));
  return [...real, { type, code: type, name: '', modifiedAt: 0 }].sort((a, b) => compareText(a.code, b.code));
}

export function usedCodes(type: DimensionType, { books }: Office): Set<string> {
  const used = new Set<string>();
  for (const { journal } of books.entries()) {
    for (const { account, party, dimensions = [] } of journal.lines) {
      if (type === 'BAS' || type === 'PNL') used.add(account);
      else if (party && type === (party.role === 'supplier' ? 'CRD' : 'DEB')) used.add(party.code);
      else for (const value of dimensions) if (value.type === NEUTRAL_TYPES.get(type)) used.add(value.code);
    }
  }
  return used;
}

function financials({ type, party }: WireDimension, { chart }: Office): Markup {
  const control = party?.controlAccount;
  const account = control === undefined ? undefined : chart.dimension(control, 'BAS', 'PNL');
  return tag('financials', [
    tag('matchtype', party ? 'customersupplier' : 'notmatchable'),
    tag('accounttype', type === 'BAS' ? 'balance' : type === 'PNL' ? 'profitandloss' : 'inherit'),
    tag('subanalyse', party ? 'false' : 'maybe'),
    tag('duedays', party?.paymentTermDays ?? 0),
    tag('level', DIMENSION_TYPES[type].level),
    tag('substitutionlevel', control ? 1 : 0),
    account ? namedTag('substitutewith', account, { dimensiontype: account.type }) : tag('substitutewith', control),
    tag('vatcode', party?.taxCode, { fixed: 'false' }),
    tag('vatobligatory', 'false'),
  ]);
}

function identity(type: DimensionType, office: Office): Markup[] {
  return [namedTag('office', office), namedTag('type', { code: type, name: DIMENSION_TYPES[type].name })];
}

/** The elements that a save can change. */
export function contentOf(dimension: WireDimension, office: Office): (Markup | undefined)[] {
  const { name, party, source } = dimension;
  const saved = source && savedElements.get(source);
  if (saved) return saved.map(markupOf);
  return [
    tag('name', name),
    tag('shortname', shortName(name)),
    ...['beginperiod', 'beginyear', 'endperiod', 'endyear'].map((element) => tag(element, 0)),
    ...['website', 'cocnumber', 'vatnumber'].map((element) => tag(element)),
    financials(dimension, office),
    ...(party ? partyBlocks(party) : [tag('banks')]),
  ];
}

export function dimensionTag(dimension: WireDimension, office: Office, used: ReadonlySet<string>, result?: 1): Markup {
  const { type, code, name, hidden } = dimension;
  const children = [
    ...identity(type, office),
    tag('code', code),
    tag('uid', guidOf(`${office.code} ${type} ${code}`)),
    tag('inuse', String(used.has(code))),
    tag('behaviour', name === '' ? 'template' : 'normal'),
    tag('touched', 0),
    ...contentOf(dimension, office),
  ];
  return tag('dimension', children, { status: hidden ? 'hide' : 'active', result });
}

export function listDimensions(request: XmlNode, office: Office): Markup {
  const type = typeIn(request, office);
  if (typeof type !== 'string') return type;
  const items = dimensionsOf(type, office).map((dimension) => namedTag('dimension', dimension));
  return tag('dimensions', items, { result: 1 });
}

/** One dimension, or without a code all of a type. */
export function readDimensions(request: XmlNode, office: Office): Markup {
  const type = typeIn(request, office);
  if (typeof type !== 'string') return type;
  const code = childText(request, 'code');
  const used = usedCodes(type, office);
  if (!code) {
    const items = dimensionsOf(type, office).map((dimension) => dimensionTag(dimension, office, used));
    return tag('dimensions', items, { result: 1 });
  }
  const dimension = office.chart.dimension(code, type);
  if (dimension) return dimensionTag(dimension, office, used, 1);
  const msgtype = office.variants.messageTypes ? 'error' : undefined;
  const refused = tag('code', code, { msgtype, msg: `Dimension ${code} does not exist.`, result: 0 });
  return tag('dimension', [...identity(type, office), refused], { result: 0 });
}
