import { type Journal, journalSchema, type Line } from '@crossledger/core';
import { compact, describeProblems, validate } from '@crossledger/core/adapter';
import { quoted } from '../refusals.js';
import type { Columns } from './columns.js';
import { JOURNAL_COLUMNS, type JournalColumn } from './own-columns.js';
import { isComplete, type Recurrences } from './recurrences.js';
import { headerKey } from './roles.js';
import { cellText, type Row } from './rows.js';
import { figureLabel } from './total-rows.js';
import type { Values } from './values.js';

function parseDimensions(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.split(';').map((pair) => ({ type: pair.split('=')[0]?.trim(), code: pair.split('=')[1]?.trim() }));
  }
}

const unlessEmpty = (value: object): object | undefined =>
  Object.keys(compact(value)).length > 0 ? compact(value) : undefined;

/** The same for all rows of one journal, with or without the apostrophe that guards a formula. */
const keyOf = (id: string): string => id.replace(/^['\s]+/, '');

export function ownKeyReader({ headers }: Columns): (row: Row) => string {
  const position = headers.map(headerKey).indexOf('journal');
  return ({ cells }) => keyOf(cellText(cells[position]));
}

/** Reads the table that `journalRows` gives, also after a spreadsheet has sorted it and saved it its own way. */
export class OwnTable {
  readonly #positions: ReadonlyMap<string, number>;
  readonly #isGuarded: boolean;
  readonly #recurrences: Recurrences;
  #latest: string | undefined;
  readonly #journals = new Map<string, { readonly header: Journal; readonly lines: [number, Line][] }>();

  /** In CSV, an apostrophe guards text that would otherwise be a formula. */
  constructor({ headers }: Columns, isGuarded: boolean, recurrences: Recurrences) {
    this.#recurrences = recurrences;
    const keys = headers.map(headerKey);
    this.#positions = new Map(Object.keys(JOURNAL_COLUMNS).map((name) => [name, keys.indexOf(headerKey(name))]));
    this.#isGuarded = isGuarded;
  }

  #value(values: Values, name: JournalColumn): string | undefined {
    const cell = values.row.cells[this.#positions.get(name) ?? -1];
    const [kind, text] = [JOURNAL_COLUMNS[name], cellText(cell)];
    if (kind === 'amount' || kind === 'number') return values.numberIn(cell);
    if (kind === 'date') return text === '' ? undefined : (values.dateIn(text, true)?.date ?? text);
    const whole = typeof cell === 'string' && /description$/i.test(name) ? cell : text;
    return (this.#isGuarded ? whole.replace(/^'(?=[=+\-@'\s])/, '') : whole) || undefined;
  }

  add(values: Values): void {
    const get = (name: JournalColumn): string | undefined => this.#value(values, name);
    if (values.text('date') === '' && values.text('account') === '' && figureLabel(values.row.cells.map(cellText)))
      return;
    for (const name of ['journal', 'number', 'account'] as const) values.refuseDamaged(get(name));
    const { year, period } = values.period();
    const dimensions = get('dimensions');
    const line = compact({
      account: get('account'),
      amount: get('amount'),
      id: get('lineId'),
      description: get('lineDescription'),
      reference: get('lineReference'),
      date: get('lineDate'),
      dueDate: get('lineDueDate'),
      party: unlessEmpty({ role: get('partyRole'), code: get('party') }),
      dimensions: dimensions && parseDimensions(dimensions),
      tax: unlessEmpty({ code: get('taxCode'), rate: get('taxRate'), amount: get('taxAmount') }),
      foreign: unlessEmpty({ currency: get('foreignCurrency'), amount: get('foreignAmount') }),
      quantity: get('quantity'),
    });
    const names = [
      'daybook',
      'number',
      'kind',
      'status',
      'date',
      'currency',
      'reference',
      'description',
      'dueDate',
      'marker',
    ] as const;
    const result = validate(
      journalSchema,
      compact({
        id: get('journal'),
        ...Object.fromEntries(names.map((name) => [name, get(name)])),
        period: period === undefined ? undefined : { year, number: period },
        lines: Object.keys(line).length > 0 ? [line] : [],
      }),
    );
    if ('problems' in result) throw values.fault(describeProblems(result.problems).replaceAll('lines[0].', ''));

    const header = result.value;
    const known = this.#journals.get(header.id) ?? { header, lines: [] };
    if (known.header.date !== header.date) throw values.fault(`journal ${quoted(header.id)} has two dates`);
    this.#journals.set(header.id, known);
    this.#latest = keyOf(header.id);
    for (const one of header.lines) known.lines.push([Number(get('line') ?? 0), one]);
  }

  /** Gives out the journals that are complete after this line, or without one all that are left. */
  *journals(line?: number): Generator<Journal> {
    for (const [id, { header, lines }] of this.#journals) {
      if (line !== undefined && !isComplete(keyOf(id), { line, key: this.#latest }, this.#recurrences)) return;
      this.#journals.delete(id);
      yield { ...header, lines: lines.sort(([a], [b]) => a - b).map(([, line]) => line) };
    }
  }
}
