import type { XmlNode } from '../../xml/parse.js';
import type { Markup } from '../../xml/write.js';
import { batchAnswer, Echo, ensureChild, refusedRequest, setChild } from '../documents/echo.js';
import { isInvoice } from '../office/chart.js';
import type { Office } from '../office/office.js';
import { namesOf } from '../office/values.js';
import { readSequence } from '../soap/envelope.js';
import { act } from './actions.js';
import { book } from './booking.js';
import { checkSize, checkWhole, vatTotals } from './checks.js';
import type { Saving } from './fields.js';
import { type Header, readHeader } from './header.js';
import { type NewLine, readLines } from './lines.js';
import { onSide, rateOf } from './money.js';
import { withVat } from './vat.js';

/** A save's answer has its own names: `type`, `customersupplier` and unsigned open values. */
function enrichLine(line: NewLine, lines: readonly NewLine[], header: Header, { echo, office }: Saving): void {
  const { node } = line.fields;
  for (const name of ['dim1', 'dim2', 'dim3'] as const) {
    const dimension = line[name];
    if (dimension) echo.enrich(setChild(node, name, dimension.code), { ...namesOf(dimension), type: dimension.type });
  }
  if (line.vatCode) echo.enrich(ensureChild(node, 'vatcode'), namesOf(line.vatCode));
  const [value, basevalue] = [onSide(line.side, line.value), onSide(line.side, line.baseValue)];
  const texts = {
    debitcredit: line.side,
    value,
    rate: rateOf(line.exchange, office),
    basevalue,
    vatvalue: line.vatValue && onSide(line.side, line.vatValue),
    vatbasevalue: line.vatBaseValue && onSide(line.side, line.vatBaseValue),
    ...(line.type === 'total' && isInvoice(header.daybook.category) && Object.fromEntries(vatTotals(line, lines))),
    ...(line.dim2?.party && { matchlevel: '2', customersupplier: '2', openvalue: value, openbasevalue: basevalue }),
    matchstatus: line.dim2?.party ? 'available' : 'notmatchable',
  };
  for (const [name, text] of Object.entries(texts)) if (text !== undefined) setChild(node, name, text);
}

function checkRoot({ root, echo }: Saving): void {
  const { destiny, raisewarning = 'true', autobalancevat = 'false' } = root.attributes;
  if (destiny !== 'temporary' && destiny !== 'final')
    echo.refuse(root, 'Attribuut destiny moet temporary of final zijn.');
  for (const [name, text] of Object.entries({ raisewarning, autobalancevat })) {
    if (text !== 'true' && text !== 'false') echo.refuse(root, `Attribuut ${name} moet true of false zijn.`);
  }
  const { misplaced } = readSequence(root, '', ['header', 'lines']);
  if (misplaced) echo.refuse(misplaced, `Element ${misplaced.name} is hier niet toegestaan.`);
}

function save(saving: Saving): void {
  const { root, echo } = saving;
  checkRoot(saving);
  const header = readHeader(saving);
  const sent = header && readLines(header, saving);
  if (header === undefined || sent === undefined) return;
  const lines = withVat(sent, header, saving);
  checkWhole(header, lines, saving);
  if (!echo.refused && header.period) {
    book(header, header.period, lines, saving);
    echo.enrich(root, { destiny: undefined, result: 1, location: root.attributes.destiny });
  }
  for (const line of lines) enrichLine(line, lines, header, saving);
}

function answerTo(root: XmlNode, office: Office): Echo {
  const echo = new Echo(root, office.variants);
  const { action } = root.attributes;
  if (root.name !== 'transaction') echo.refuse(root, `Element ${root.name} is hier niet toegestaan.`);
  else if (action !== undefined) act({ root, office, echo });
  else save({ root, office, echo });
  return echo;
}

/** Saves one transaction or a batch. */
export function saveTransactions(request: XmlNode, office: Office): Markup {
  const isBatch = request.name === 'transactions';
  const transactions = isBatch ? request.children : [request];
  if (transactions.length === 0) return refusedRequest(request, 'Er zijn geen boekingen.', office.variants);
  for (const transaction of transactions) checkSize(transaction, office);
  if (!isBatch) return answerTo(request, office).toMarkup();
  return batchAnswer(
    'transactions',
    transactions.map((transaction) => answerTo(transaction, office)),
  );
}
