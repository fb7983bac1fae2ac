import type { Journal, JournalKind, Line } from '@crossledger/core';
import type { Row, RowSink } from '../browse/rows.js';
import { readAmount, readDate, readInteger, readVatCode, required, unexpected } from '../client/values.js';
import { partyAndDimensions } from '../dimensions/records.js';
import { describeLine, hoistReference, markerIn, type Open } from './assemble.js';
import { journalId } from './ids.js';

// 030_3 cannot show `head.yearperiod`, so year and period come apart.
export const LEDGER_COLUMNS = [
  'head.code',
  'head.number',
  'head.year',
  'head.period',
  'head.status',
  'head.date',
  'head.curcode',
  'mng.type',
  'line.dim1',
  'line.dim2',
  'line.dim2type',
  'line.dim3',
  'line.dim3type',
  'line.valuesigned',
  'line.basevaluesigned',
  'line.vatcode',
  'line.vatbasevaluesigned',
  'line.invnumber',
  'line.description',
  'line.freetext1',
  'line.freetext2',
  'line.freetext3',
] as const;
export type LedgerField = (typeof LEDGER_COLUMNS)[number] | 'head.relation';

const KINDS: readonly (readonly [string, JournalKind])[] = [
  ['SALES', 'sales'],
  ['PURCHASE', 'purchase'],
  ['BANK', 'bank'],
  ['CASH', 'cash'],
  ['JOURNAL', 'general'],
];

type Gathered = Open<Journal> & { readonly lines: Open<Line>[] };

/** Gathers the rows of one answer into journals. No order of rows is promised, so none is whole before the end. */
export class JournalRows implements RowSink<LedgerField, Journal[]> {
  readonly #currency: string | undefined;
  readonly #journals = new Map<string, Gathered>();
  /** Codes, dates and dimensions repeat on most rows, so one copy of each is kept. */
  readonly #texts = new Map<string, string>();
  readonly #dates = new Map<string | undefined, string>();
  readonly #places = new Map<string, Pick<Line, 'party' | 'dimensions'>>();
  /** The lines whose invoice number is not that of their journal's first row, with their own. */
  readonly #otherReferences = new Map<Line, string | undefined>();
  #last: Gathered | undefined;

  constructor(currency: string | undefined) {
    this.#currency = currency;
  }

  add(row: Row<LedgerField>): void {
    const daybook = required(row.key.code ?? row.get('head.code'), "a row's daybook");
    const number = required(row.key.number ?? row.get('head.number'), "a row's transaction number");
    if (number === '-1' || row.get('head.status') === 'draft') return;
    let journal = this.#last;
    if (journal?.number !== number || journal.daybook !== daybook) {
      const id = journalId(daybook, number);
      journal = this.#journals.get(id) ?? this.#open(row, id, daybook, number);
      this.#last = journal;
    }
    const marker =
      journal.marker ?? markerIn(row.get('line.freetext1'), row.get('line.freetext2'), row.get('line.freetext3'));
    if (marker) journal.marker = marker;
    journal.lines.push(this.#line(row, journal));
  }

  end(): Journal[] {
    for (const journal of this.#journals.values()) {
      journal.lines.sort((a, b) => Number(a.id ?? 0) - Number(b.id ?? 0));
      if (!journal.lines.some((line) => this.#otherReferences.has(line))) continue;
      for (const line of journal.lines) {
        const reference = this.#otherReferences.has(line) ? this.#otherReferences.get(line) : journal.reference;
        if (reference) line.reference = reference;
      }
      delete journal.reference;
      hoistReference(journal, journal.lines);
    }
    return [...this.#journals.values()];
  }

  #shared(text: string): string {
    const known = this.#texts.get(text);
    if (known === undefined) this.#texts.set(text, text);
    return known ?? text;
  }

  #open(row: Row<LedgerField>, id: string, daybook: string, number: string): Gathered {
    const written = row.get('head.date');
    const date = this.#dates.get(written) ?? readDate(written, `the date of ${id}`);
    this.#dates.set(written, date);
    const journal: Gathered = { id, daybook: this.#shared(daybook), number, date, lines: [] };
    const [type, status] = [row.get('mng.type'), row.get('head.status')];
    const [year, period] = [row.get('head.year'), row.get('head.period')];
    const kind = KINDS.find(([word]) => type?.includes(word))?.[1];
    if (kind) journal.kind = kind;
    if (status) journal.status = status === 'final' ? 'final' : 'provisional';
    if (year && period) journal.period = { year: readInteger(year, 'a year'), number: readInteger(period, 'a period') };
    if (this.#currency) journal.currency = this.#currency;
    const reference = row.get('line.invnumber');
    if (reference) journal.reference = reference;
    this.#journals.set(id, journal);
    return journal;
  }

  #line(row: Row<LedgerField>, journal: Gathered): Open<Line> {
    const [value, base] = [row.get('line.valuesigned'), row.get('line.basevaluesigned')];
    const currency = row.get('head.curcode');
    const foreign =
      currency !== undefined && (this.#currency ? currency !== this.#currency : (base ?? value) !== value);
    if (foreign && base === undefined)
      throw unexpected(`lacks the base amounts of ${journal.id}, which is in ${currency}`);
    const line: Open<Line> = {
      account: this.#shared(required(row.get('line.dim1'), "a line's account")),
      amount: readAmount(base ?? value, "a line's amount"),
    };
    if (row.key.line) line.id = row.key.line;
    const [description, before] = [row.get('line.description'), journal.lines.at(-1)?.description];
    describeLine(journal, line, description === before ? before : description);
    const reference = row.get('line.invnumber');
    if (reference !== journal.reference) this.#otherReferences.set(line, reference);
    this.#place(row, line);
    const code = readVatCode(row.get('line.vatcode'));
    if (code) {
      const tax = readAmount(row.get('line.vatbasevaluesigned') ?? '0', "a line's VAT");
      line.tax = tax === '0.00' ? { code: this.#shared(code) } : { code: this.#shared(code), amount: tax };
    }
    if (foreign && value) line.foreign = { currency, amount: readAmount(value, "a line's foreign amount") };
    return line;
  }

  #place(row: Row<LedgerField>, line: Open<Line>): void {
    const [second, third] = [row.get('line.dim2'), row.get('line.dim3')];
    if (second === undefined && third === undefined) return;
    const type = row.get('line.dim2type');
    // Without the column for its type, the invoice's own party still shows that a code is a party.
    const untypedParty = second !== undefined && type === undefined && second === row.get('head.relation');
    const thirdType = row.get('line.dim3type');
    const key = `${untypedParty ? '' : second}\n${type}\n${third}\n${thirdType}`;
    const place =
      this.#places.get(key) ??
      partyAndDimensions({ code: untypedParty ? undefined : second, type }, { code: third, type: thirdType });
    this.#places.set(key, place);
    const { party, dimensions } = place;
    if (untypedParty) line.party = { role: 'other', code: second };
    if (party) line.party = party;
    if (dimensions) line.dimensions = dimensions;
  }
}
