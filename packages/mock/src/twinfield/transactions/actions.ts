import { formatPeriod, type Journal, negateAmount } from '@crossledger/core';
import { compact, liftMarker } from '@crossledger/core/adapter';
import type { Entry } from '../../ledger/books.js';
import { childOf, childText, type XmlNode } from '../../xml/parse.js';
import type { Markup } from '../../xml/write.js';
import { Echo, NO_SUCH_OFFICE, setChild } from '../documents/echo.js';
import type { Office } from '../office/office.js';
import type { Saving } from './fields.js';
import { idOf, periodOf, registerOf } from './register.js';
import { transactionOf } from './view.js';

/** The transaction that is in the books under this key. */
export function liveEntry(office: Office, daybook = '', number = ''): Entry | undefined {
  const entry = registerOf(office).find({ daybook, number });
  return entry && entry.journal.status !== 'void' && office.books.find(entry.journal.id) === entry ? entry : undefined;
}

function entryIn(node: XmlNode | undefined, { root, office, echo }: Saving): Entry | undefined {
  if (childText(node, 'office') !== office.code) return echo.refuse(root, NO_SUCH_OFFICE);
  const entry = liveEntry(office, childText(node, 'code'), childText(node, 'number'));
  if (entry === undefined) return echo.refuse(root, 'De boeking bestaat niet.');
  const period = formatPeriod(periodOf(entry.journal, office));
  const closed = office.chart.periods.some((one) => formatPeriod(one) === period && one.status === 'closed');
  return closed ? echo.refuse(root, `Period ${period} is closed.`) : entry;
}

/** Makes a provisional transaction final, or deletes it. Its key is directly under the root. */
export function act(saving: Saving): undefined {
  const { root, office, echo } = saving;
  const { action, reason } = root.attributes;
  if (action !== 'post' && action !== 'delete') return echo.refuse(root, `Actie ${action} bestaat niet.`);
  const entry = entryIn(root, saving);
  if (entry === undefined) return undefined;
  if (entry.journal.status !== 'provisional') return echo.refuse(root, 'De boeking is al definitief.');
  if (action === 'post') {
    const { modifiedAt } = entry;
    office.books.replace({ ...entry.journal, status: 'final' });
    if (!office.variants.finalMovesModified) entry.modifiedAt = modifiedAt;
  } else {
    if (!reason) return echo.refuse(root, 'Attribuut reason is verplicht.');
    if (entry.settled.size > 0) return echo.refuse(root, 'De boeking is afgeletterd.');
    office.books.remove(entry.journal.id, reason);
  }
  echo.enrich(root, { result: 1 });
  return undefined;
}

function bookOpposite(saving: Saving): undefined {
  const { root, office, echo } = saving;
  if (root.attributes.action !== 'postfinal') return echo.refuse(root, 'Attribuut action moet postfinal zijn.');
  const entry = entryIn(childOf(root, 'original'), saving);
  if (entry === undefined) return undefined;
  const register = registerOf(office);
  const { category, daybook, period, status } = transactionOf(entry, register.keyOf(entry), office);
  if (category !== 'journal' || status !== 'final') {
    return echo.refuse(root, 'Alleen een definitieve memoriaalboeking kan worden teruggedraaid.');
  }
  const key = register.nextKey(daybook.code, period.year, office.books);
  const lines = entry.journal.lines.map((line) =>
    compact({
      ...line,
      amount: negateAmount(line.amount),
      description: liftMarker(line.description).text,
      tax: line.tax && compact({ ...line.tax, amount: line.tax.amount && negateAmount(line.tax.amount) }),
      foreign: line.foreign && { ...line.foreign, amount: negateAmount(line.foreign.amount) },
    }),
  );
  register.record(
    office.books.add(compact<Journal>({ ...entry.journal, id: idOf(key), ...key, marker: undefined, lines })),
    key,
  );
  setChild(root, 'number', key.number);
  echo.enrich(root, { result: 1 });
  return undefined;
}

export function reverse(root: XmlNode, office: Office): Markup {
  const echo = new Echo(root, office.variants);
  bookOpposite({ root, office, echo });
  return echo.toMarkup();
}
