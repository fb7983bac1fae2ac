import type { XmlElement } from '@crossledger/wire';
import type { Gatherer } from '../client/client.js';
import { isRefusal, refusalError } from '../client/messages.js';
import { readInteger, unexpected } from '../client/values.js';
import { type BrowseQuery, fullName } from './query.js';

/** The line that a row stands for. Rows that are sums have only the company. */
export interface RowKey {
  readonly office?: string;
  readonly code?: string;
  readonly number?: string;
  readonly line?: string;
}

/** One row, valid until the next one comes. */
export interface Row<Field extends string> {
  readonly key: RowKey;
  /** The trimmed cell. Nothing when it is empty, or when the answer lacks the column. */
  get(field: Field): string | undefined;
}

/** Makes something of the rows of one answer. */
export interface RowSink<Field extends string, T> {
  /** Told how many rows will come. It may throw to give up on the answer. */
  start?(total: number): void;
  add(row: Row<Field>): void;
  end(): T;
}

const PROGRESS_ROWS = 5000;

/** Reads a browse answer, verbose or optimized, with its columns in any order. */
export class RowReader<Field extends string, T> implements Gatherer<T>, Row<Field> {
  key: RowKey = {};
  readonly #code: string;
  readonly #sink: RowSink<Field, T>;
  readonly #onProgress: (rows: number) => void;
  #columns: Map<string, number> | undefined;
  #width = 0;
  #cells: string[] = [];
  #rows = 0;

  constructor({ code }: BrowseQuery, sink: RowSink<Field, T>, onProgress: (rows: number) => void) {
    this.#code = code;
    this.#sink = sink;
    this.#onProgress = onProgress;
  }

  select({ name, attributes }: XmlElement, ancestors: readonly XmlElement[]): 'record' | undefined {
    if (ancestors.length === 0 && attributes.total) this.#sink.start?.(readInteger(attributes.total, 'total'));
    return ancestors.length === 1 && (name === 'tr' || name === 'th') ? 'record' : undefined;
  }

  onRecord({ name, children }: XmlElement): void {
    if (name === 'th') {
      this.#name(children.map(({ text }) => text.trim()));
      return;
    }
    const columns = this.#columns;
    if (columns === undefined) throw unexpected(`to browse ${this.#code} has rows before its column names`);
    const cells = this.#cells.fill('');
    let position = 0;
    let named = false;
    this.key = {};
    for (const cell of children) {
      if (cell.name === 'key') this.key = keyOf(cell);
      if (cell.name !== 'td') continue;
      const { field } = cell.attributes;
      named ||= field !== undefined;
      const index = field === undefined ? position++ : columns.get(field);
      if (index !== undefined) cells[index] = cell.text;
    }
    // One cell too few would shift every value after it into the wrong column.
    if (!named && position !== this.#width) {
      throw unexpected(
        `to browse ${this.#code} has ${position} cells for ${this.#width} columns in row ${this.#rows + 1}`,
      );
    }
    this.#sink.add(this);
    if (++this.#rows % PROGRESS_ROWS === 0) this.#onProgress(this.#rows);
  }

  get(field: Field): string | undefined {
    const index = this.#columns?.get(field);
    const text = index === undefined ? undefined : this.#cells[index];
    return text ? text.trim() || undefined : undefined;
  }

  end(root: XmlElement): T {
    if (isRefusal(root)) throw refusalError(root, `browse ${this.#code}`);
    if (root.name !== 'browse') throw unexpected(`to browse ${this.#code} is a <${root.name}>`);
    const total = readInteger(root.attributes.total, 'the number of rows');
    if (total !== this.#rows) throw unexpected(`to browse ${this.#code} has ${this.#rows} of ${total} rows`, true);
    this.#onProgress(this.#rows);
    return this.#sink.end();
  }

  #name(fields: readonly string[]): void {
    this.#width = fields.length;
    this.#cells = fields.map(() => '');
    this.#columns = new Map();
    for (const [i, field] of fields.entries()) {
      const short = field.replace(/^fin\.trs\./, '');
      this.#columns.set(field, i);
      if (fullName(short) === field) this.#columns.set(short, i);
    }
  }
}

function keyOf({ children }: XmlElement): RowKey {
  const key: { -readonly [Name in keyof RowKey]: string } = {};
  for (const { name, text } of children) {
    if (name === 'office' || name === 'code' || name === 'number' || name === 'line') key[name] = text.trim();
  }
  return key;
}
