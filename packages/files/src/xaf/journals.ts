import type { Journal, JournalKind, Line } from '@crossledger/core';
import { compact, liftMarker } from '@crossledger/core/adapter';
import { children, textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { JournalIds } from '../journal-ids.js';
import { ControlTotals } from '../xml/control-totals.js';
import { CODE, DATE, DECIMAL, Fields, periodIn } from '../xml/fields.js';
import { checkLinesRead } from '../xml/unread-money.js';
import { takeAmount } from './amounts.js';
import type { Header } from './header.js';
import { dimensionsOf, foreignOf, taxOf } from './line-labels.js';
import { type PartyTypes, partyOnLine } from './parties.js';

/** What a transaction takes from the rest of the file. */
export interface Setting {
  readonly header: Header;
  readonly parties: PartyTypes | undefined;
  readonly daybook: string | undefined;
  readonly kind: JournalKind | undefined;
}

/** Twinfield numbers a journal `VRK.201600001`, and its lines `VRK.201600001.2`. */
function withoutPrefix(number: string | undefined, prefix: string | undefined): string | undefined {
  return prefix && number?.startsWith(`${prefix}.`) ? number.slice(prefix.length + 1) || undefined : number;
}

function sharedReference(lines: readonly XmlElement[]): string | undefined {
  const references = new Set(lines.map((line) => textOf(line, 'invRef')));
  references.delete(undefined);
  return references.size === 1 ? [...references][0] : undefined;
}

/** Turns the transactions of one pass into journals. */
export class JournalMapper {
  readonly totals = new ControlTotals();
  readonly #pass: Pass;
  readonly #ids: JournalIds;

  constructor(pass: Pass) {
    this.#pass = pass;
    this.#ids = new JournalIds(pass.name);
  }

  map(transaction: XmlElement, { header, parties, daybook, kind }: Setting): Journal {
    const { currency } = header.company;
    const written = textOf(transaction, 'nr');
    const number = withoutPrefix(written, daybook);
    const id = this.#ids.next(header.year, daybook, number);
    const fields = new Fields(this.#pass, `journal ${id}`);
    const date = fields.required(transaction, 'trDt', DATE);
    const period = fields.optional(transaction, 'periodNumber', periodIn(header.year));
    const elements = children(transaction, 'trLine');
    checkLinesRead(this.#pass, id, transaction.children, elements);
    const reference = sharedReference(elements);
    let { marker, text: description } = liftMarker(textOf(transaction, 'desc'));

    const lines = elements.map((line, index): Line => {
      const lineFields = fields.ofEntry(index);
      const amount = takeAmount(line, lineFields, this.totals);
      const lineDate = lineFields.optional(line, 'effDate', DATE);
      const party = textOf(line, 'custSupID');
      // A system without a header text has our posting marker on a line.
      const lifted = liftMarker(textOf(line, 'desc'));
      marker ??= lifted.marker;
      return compact({
        account: lineFields.required(line, 'accID', CODE),
        amount,
        id: withoutPrefix(textOf(line, 'nr'), written === number ? undefined : written),
        description: lifted.text,
        reference: reference === undefined ? textOf(line, 'invRef') : undefined,
        date: lineDate === date ? undefined : lineDate,
        party: party === undefined ? undefined : partyOnLine(party, parties, kind),
        dimensions: dimensionsOf(line),
        tax: taxOf(line, amount, lineFields),
        foreign: foreignOf(line, amount, currency, lineFields),
        quantity: lineFields.optional(line, 'qntity', DECIMAL),
      });
    });
    this.totals.journals++;
    return compact({ id, daybook, number, kind, date, period, currency, reference, description, marker, lines });
  }
}
