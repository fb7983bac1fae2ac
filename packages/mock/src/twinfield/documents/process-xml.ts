import { childText, parseRequestXml, type XmlNode } from '../../xml/parse.js';
import { escapeText, type Markup } from '../../xml/write.js';
import { browse } from '../browse/browse.js';
import { readDefinition } from '../browse/definitions.js';
import { readDimensionType } from '../master-data/dimension-rules.js';
import { listDimensions, readDimensions } from '../master-data/dimensions.js';
import { listOffices, readOffice } from '../master-data/offices.js';
import { saveDimensions } from '../master-data/save-dimensions.js';
import { readVatCode } from '../master-data/vat-codes.js';
import type { Office } from '../office/office.js';
import { type Call, requireCompany } from '../soap/endpoint.js';
import { TW } from '../soap/envelope.js';
import { BadRequest, Fault } from '../soap/faults.js';
import { asmxFields } from '../soap/header.js';
import { reverse } from '../transactions/actions.js';
import { match } from '../transactions/matching.js';
import { readTransaction } from '../transactions/read.js';
import { saveTransactions } from '../transactions/save.js';
import { refusedRequest } from './echo.js';

/** A large answer comes in pieces. */
type Answer = Markup | Iterable<string>;

/** By root element, and for `list` and `read` by type too. */
const HANDLERS = new Map<string, (request: XmlNode, office: Office) => Answer>([
  ['list dimensions', listDimensions],
  ['read dimensions', readDimensions],
  ['read office', readOffice],
  ['read vat', readVatCode],
  ['read transaction', readTransaction],
  ['read browse', readDefinition],
  ['columns', browse],
  ['dimension', saveDimensions],
  ['dimensions', saveDimensions],
  ['dimensiontype', readDimensionType],
  ['match', match],
  ['reverse', reverse],
  ['transaction', saveTransactions],
  ['transactions', saveTransactions],
]);

function some(node: XmlNode, test: (node: XmlNode) => boolean): boolean {
  return test(node) || node.children.some((child) => some(child, test));
}

function namedOffice(node: XmlNode): string | undefined {
  if (node.name === 'office') return node.text.trim();
  if (childText(node, 'field') === 'fin.trs.head.office') return childText(node, 'from');
  return node.children.map(namedOffice).find(Boolean);
}

function answerTo(request: XmlNode, call: Call): Answer {
  const isQuery = request.name === 'list' || request.name === 'read';
  const kind = isQuery ? `${request.name} ${childText(request, 'type') ?? ''}` : request.name;
  if (kind === 'list offices') return listOffices(call.offices);
  const office = requireCompany(call);
  if (office.variants.indentation === 'refused' && some(request, (node) => !!node.children[0] && node.text !== '')) {
    throw new Fault(187, 'There is white space between its elements.');
  }
  // A document can name another company than the header does.
  const named = namedOffice(request);
  const handler = HANDLERS.get(kind);
  return (
    handler?.(request, call.offices.find(({ code }) => code === named) ?? office) ??
    refusedRequest(request, `The mock does not know "${kind}".`, office.variants)
  );
}

function* asEscapedText(answer: Answer): Generator<string> {
  yield `<ProcessXmlStringResponse xmlns="${TW}"><ProcessXmlStringResult>`;
  for (const piece of 'xml' in answer ? [answer.xml] : answer) yield escapeText(piece);
  yield '</ProcessXmlStringResult></ProcessXmlStringResponse>';
}

/** The inner document travels as text, both ways. */
export function processXmlString(call: Call): Iterable<string> {
  const carrier = asmxFields(call.body, ['xmlRequest']).get('xmlRequest');
  if (carrier === undefined || carrier.children.length > 0) {
    throw new BadRequest('xmlRequest must hold the document as text, escaped or in CDATA.');
  }
  const request = parseRequestXml(carrier.text.trim());
  if (request instanceof Error) throw new Fault(187, request.message);
  if (some(request, ({ uri }) => uri !== '')) throw new Fault(187, 'The inner document must have no namespace.');
  return asEscapedText(answerTo(request, call));
}
