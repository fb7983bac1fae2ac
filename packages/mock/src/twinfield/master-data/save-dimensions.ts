import { childOf, childText, parseRequestXml, type XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { Echo, ensureChild, NO_SUCH_OFFICE, newNode } from '../documents/echo.js';
import { type DimensionType, isDimensionType, type WireDimension } from '../office/chart.js';
import type { Office } from '../office/office.js';
import type { Variants } from '../variants.js';
import { checkElements, fitsMask } from './dimension-rules.js';
import { contentOf, dimensionTag, usedCodes } from './dimensions.js';
import { storeDimension } from './store-dimension.js';

const NOT_CONTENT = /^(office|type|code|uid|behaviour|touched)$/;
const LISTS = /^(addresses|banks)$/;

function mergedList(old: XmlNode | undefined, sent: XmlNode, variants: Variants): XmlNode {
  const before = old?.children ?? [];
  let lastId = Math.max(0, ...[...before, ...sent.children].map(({ attributes }) => Number(attributes.id) || 0));
  const items = sent.children.map((item) => {
    const { id = String(++lastId) } = item.attributes;
    const same = before.find(({ attributes }) => attributes.id === id);
    return { ...merged(same, item, variants), attributes: { ...item.attributes, id } };
  });
  const left = before.filter(({ attributes }) => !items.some((item) => item.attributes.id === attributes.id));
  return newNode(sent.name, {}, variants.suppliedLists === 'merge' ? [...left, ...items] : items);
}

function merged(old: XmlNode | undefined, sent: XmlNode, variants: Variants): XmlNode {
  if (LISTS.test(sent.name)) return mergedList(old, sent, variants);
  const children = sent.children.map((node) => merged(childOf(old, node.name), node, variants));
  const keeps = variants.omittedFields === 'kept' && children.length > 0;
  const omitted = keeps ? (old?.children.filter(({ name }) => !childOf(sent, name)) ?? []) : [];
  return { ...sent, children: [...children, ...omitted] };
}

function elementsOf(dimension: WireDimension | undefined, office: Office): XmlNode | undefined {
  const node = dimension && parseRequestXml(tag('dimension', contentOf(dimension, office)).xml);
  if (node instanceof Error) throw node;
  return node;
}

/** Without a code, a party gets the next free one. */
function nextCode(type: DimensionType, { chart }: Office): string {
  const numbers = chart.dimensions.filter((one) => one.type === type).map(({ code }) => Number(code) || 0);
  return String(numbers.reduce((last, number) => Math.max(last, number), type === 'DEB' ? 999 : 1999) + 1);
}

/** The record as it was saved. Nothing when it was refused. */
function save(root: XmlNode, office: Office, echo: Echo): Markup | undefined {
  if (childText(root, 'office') !== office.code) return echo.refuse(root, NO_SUCH_OFFICE);
  const type = childText(root, 'type') ?? '';
  if (!isDimensionType(type) || type === 'ACT')
    return echo.refuse(ensureChild(root, 'type'), `Dimensietype ${type} bestaat niet.`);
  const code = childText(root, 'code') || (type === 'DEB' || type === 'CRD' ? nextCode(type, office) : '');
  const old = office.chart.dimension(code, type);
  const { status } = root.attributes;
  if (status !== undefined && status !== 'active' && status !== 'deleted')
    echo.refuse(root, `Status ${status} is ongeldig.`);
  if (!old && status === 'deleted') echo.refuse(ensureChild(root, 'code'), `Dimension ${code} does not exist.`);
  if (!old && !fitsMask(code, type, office))
    echo.refuse(ensureChild(root, 'code'), `Code ${code} voldoet niet aan het masker.`);
  if (!childText(root, 'name') && status !== 'deleted')
    echo.refuse(ensureChild(root, 'name'), 'Element name is verplicht.');
  checkElements(root, office, echo);
  if (echo.refused) return undefined;

  const used = usedCodes(type, office);
  if (old?.source && status === 'deleted' && !used.has(code)) {
    office.books.removeRecord(old.source);
    return tag('dimension', [tag('office', office.code), tag('type', type), tag('code', code)], { status, result: 1 });
  }
  const sent = newNode(
    'dimension',
    {},
    root.children.filter(({ name }) => !NOT_CONTENT.test(name)),
  );
  const before = elementsOf(old, office);
  const record = before && !childText(sent, 'name') ? before : merged(before, sent, office.variants);
  storeDimension(office, type, code, status === undefined ? (old?.hidden ?? false) : status === 'deleted', record);
  const saved = office.chart.dimension(code, type);
  return saved && dimensionTag(saved, office, used, 1);
}

/** An upsert on type and code, of one dimension or of each in a batch. */
export function saveDimensions(request: XmlNode, office: Office): Markup {
  const answers = (request.name === 'dimension' ? [request] : request.children).map((root) => {
    const echo = new Echo(root, office.variants);
    return { markup: save(root, office, echo) ?? echo.toMarkup(), refused: echo.refused };
  });
  if (request.name === 'dimension' && answers[0]) return answers[0].markup;
  return tag(
    'dimensions',
    answers.map(({ markup }) => markup),
    { result: answers.some(({ refused }) => refused) ? 0 : 1 },
  );
}
