import { type Amount, absAmount, addAmounts, compareAmounts, signOfAmount, sumAmounts } from '@crossledger/core';
import type { Entry } from '../../ledger/books.js';
import { childOf, childrenOf, childText, type XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { Echo, NO_SUCH_OFFICE, newNode, setChild } from '../documents/echo.js';
import type { Office } from '../office/office.js';
import { liveEntry } from './actions.js';
import { Fields, type Saving } from './fields.js';
import { registerOf } from './register.js';
import { linesOf, transactionOf } from './view.js';

const PARTY_TYPES = new Map([
  ['170', 'DEB'],
  ['270', 'CRD'],
]);
const lastNumbers = new WeakMap<Office, Map<string, number>>();

interface Part {
  readonly entry: Entry;
  readonly position: number;
  readonly party: string;
  readonly amount: Amount;
}

function partOf(node: XmlNode, partyType: string, saving: Saving): Part | undefined {
  const { office, echo } = saving;
  const fields = new Fields(node, ['transcode', 'transnumber', 'transline', 'matchvalue', 'writeoff'], saving);
  if (fields.element('writeoff')) return fields.refuse('writeoff', 'The mock books no write-offs.');
  const entry = liveEntry(office, fields.code('transcode'), fields.code('transnumber'));
  const lines = entry ? linesOf(transactionOf(entry, registerOf(office).keyOf(entry), office)) : [];
  const position = lines.findIndex(({ id }) => id === fields.code('transline'));
  const { open = '0.00', dim2 } = lines[position] ?? {};
  if (entry === undefined || position < 0) return echo.refuse(node, 'De regel bestaat niet.');
  if (dim2?.type !== partyType || open === '0.00') return echo.refuse(node, 'De regel kan niet worden afgeletterd.');
  const amount = fields.amount('matchvalue') ?? open;
  if (signOfAmount(amount) !== signOfAmount(open) || compareAmounts(absAmount(amount), absAmount(open)) > 0) {
    return fields.refuse('matchvalue', `Het openstaande bedrag is ${open}.`);
  }
  setChild(node, 'matchvalue', amount);
  echo.enrich(node, { result: 1 });
  return { entry, position, party: dim2.code, amount };
}

function matchSet(saving: Saving): undefined {
  const { root, office, echo } = saving;
  if (childText(root, 'office') !== office.code) return echo.refuse(root, NO_SUCH_OFFICE);
  const fields = new Fields(root, ['office', 'matchcode', 'matchdate', 'lines'], saving);
  fields.require('matchdate');
  fields.date('matchdate');
  const partyType = PARTY_TYPES.get(fields.code('matchcode') ?? '');
  if (partyType === undefined) return fields.refuse('matchcode', 'The mock matches only with 170 and 270.');
  const parts = childrenOf(childOf(root, 'lines'), 'line').flatMap((line) => partOf(line, partyType, saving) ?? []);
  const gap = sumAmounts(parts.map(({ amount }) => amount));
  if (echo.refused) return undefined;
  if (
    parts.length === 0 ||
    new Set(parts.map(({ entry, position }) => `${entry.key} ${position}`)).size < parts.length
  ) {
    return echo.refuse(root, 'Elke regel komt één keer voor.');
  }
  if (gap !== '0.00') return echo.refuse(root, `De set is niet in balans: ${gap}.`);

  for (const { entry, position, amount } of parts)
    entry.settled.set(position, addAmounts(entry.settled.get(position) ?? '0', amount));
  // A match number counts per party.
  const numbers = lastNumbers.get(office) ?? new Map<string, number>();
  lastNumbers.set(office, numbers);
  const dimensions = [...new Set(parts.map(({ party }) => party))].map((party) => {
    const number = (numbers.get(partyType + party) ?? 0) + 1;
    numbers.set(partyType + party, number);
    return { ...newNode('dimension', { level: '2', matchnumber: String(number) }), text: party };
  });
  root.children.push(newNode('dimensions', {}, dimensions));
  setChild(root, 'value', gap);
  echo.enrich(root, { result: 1 });
  return undefined;
}

/** The answer's root is `sets`, without a `result` of its own. */
export function match(request: XmlNode, office: Office): Markup {
  const sets = childrenOf(request, 'set').map((root) => {
    const echo = new Echo(root, office.variants);
    matchSet({ root, office, echo });
    return echo.toMarkup();
  });
  return tag('sets', sets);
}
