import { isCalendarDate } from '@crossledger/core/adapter';
import type { Column, Comparison, Condition, Value } from '@crossledger/warehouse';
import { badFilter, type Token, tokenize } from './tokens.js';

const DEEPEST = 32;
const MOST_TOKENS = 2500;
/** Each comparison, and what it is with its sides swapped. */
const COMPARISONS: ReadonlyMap<string, readonly [Comparison, Comparison]> = new Map([
  ['eq', ['eq', 'eq']],
  ['ne', ['ne', 'ne']],
  ['lt', ['lt', 'gt']],
  ['le', ['le', 'ge']],
  ['gt', ['gt', 'lt']],
  ['ge', ['ge', 'le']],
]);
const SEARCHES = ['contains', 'startswith', 'endswith'] as const;
const EXPECTED = {
  text: "text in quotes, like '4100'",
  date: 'a date like 2026-03-31',
  boolean: 'true or false',
  integer: 'a number',
  amount: 'a number',
  decimal: 'a number',
};

type Operand = Column & { readonly fold?: 'lower' | 'upper' };

const isLiteral = ({ kind, text }: Token): boolean =>
  kind === 'word' ? ['null', 'true', 'false'].includes(text) : kind !== 'mark' && kind !== 'end';

function valueFor({ name, type }: Operand, { kind, text, at }: Token): Value {
  if (kind === 'word' && text === 'null') return null;
  if (type === 'boolean' && kind === 'word' && (text === 'true' || text === 'false')) return text === 'true';
  if (type === 'text' && kind === 'string') return text;
  if (type === 'date' && kind === 'date' && isCalendarDate(text) && text >= '0001') return text;
  if (EXPECTED[type] === 'a number' && kind === 'number' && /^[+-]?\d{1,28}(\.\d{1,10})?$/.test(text)) return text;
  throw badFilter(`${name} can be compared only with ${EXPECTED[type]}`, at);
}

/** Recursive descent, since the depth has to be bounded while parsing and numbers have to stay text. */
class Parser {
  readonly #tokens: readonly Token[];
  readonly #columns: readonly Column[];
  #position = 0;

  constructor(text: string, columns: readonly Column[]) {
    this.#tokens = tokenize(text);
    this.#columns = columns;
    if (this.#tokens.length > MOST_TOKENS) throw badFilter(`there are over ${MOST_TOKENS} terms`, 0);
  }

  get #next(): Token {
    return this.#tokens[this.#position] ?? { kind: 'end', text: '', at: 0 };
  }

  #take(): Token {
    const token = this.#next;
    if (token.kind !== 'end') this.#position++;
    return token;
  }

  #skip(text: string): boolean {
    const fits = this.#next.kind !== 'string' && this.#next.text.toLowerCase() === text;
    if (fits) this.#take();
    return fits;
  }

  #expect(text: string): void {
    if (this.#skip(text)) return;
    const { kind, text: found, at } = this.#next;
    throw badFilter(
      `${text ? `"${text}"` : 'the end'} should come, and ${kind === 'end' ? 'the filter ends' : `"${found}" is not supported here`}`,
      at,
    );
  }

  whole(): Condition {
    const condition = this.#or(0);
    this.#expect('');
    return condition;
  }

  #or(depth: number): Condition {
    const or: Condition[] = [];
    do {
      const and: Condition[] = [];
      do and.push(this.#term(depth));
      while (this.#skip('and'));
      or.push((and.length === 1 && and[0]) || { and });
    } while (this.#skip('or'));
    return (or.length === 1 && or[0]) || { or };
  }

  #operand(): Operand {
    const { kind, text, at } = this.#take();
    if (kind === 'word' && this.#skip('(')) {
      if (text !== 'tolower' && text !== 'toupper') throw badFilter(`the function ${text} is not supported`, at);
      const column = this.#column(this.#take());
      this.#expect(')');
      if (column.type !== 'text') throw badFilter(`${column.name} is not text`, at);
      return { ...column, fold: text === 'tolower' ? 'lower' : 'upper' };
    }
    return this.#column({ kind, text, at });
  }

  #column({ kind, text, at }: Token): Column {
    const column = kind === 'word' ? this.#columns.find(({ name }) => name === text) : undefined;
    if (column === undefined)
      throw badFilter(kind === 'word' ? `there is no property ${text}` : 'a property should come', at);
    return column;
  }

  #compare(operand: Operand, is: Comparison, literal: Token): Condition {
    return { column: operand.name, is, value: valueFor(operand, literal), fold: operand.fold };
  }

  /** Power BI writes `contains(…) eq true`. */
  #compared(condition: Condition): Condition {
    const isEqual = this.#skip('eq');
    if (!isEqual && !this.#skip('ne')) return condition;
    const isTrue = this.#skip('true');
    if (!isTrue) this.#expect('false');
    return isEqual === isTrue ? condition : { not: condition };
  }

  #term(depth: number): Condition {
    if (depth > DEEPEST) throw badFilter(`it is nested over ${DEEPEST} deep`, this.#next.at);
    if (this.#skip('not')) return { not: this.#term(depth + 1) };
    if (this.#skip('(')) {
      const inner = this.#or(depth + 1);
      this.#expect(')');
      return this.#compared(inner);
    }
    const search = SEARCHES.find((name) => this.#skip(name));
    if (search) {
      this.#expect('(');
      const { at } = this.#next;
      const operand = this.#operand();
      if (operand.type !== 'text') throw badFilter(`${operand.name} is not text`, at);
      this.#expect(',');
      const condition = this.#compare(operand, search, this.#take());
      this.#expect(')');
      return this.#compared(condition);
    }

    const literal = isLiteral(this.#next) ? this.#take() : undefined;
    const first = literal ? undefined : this.#operand();
    const [is, swapped] = (this.#next.kind === 'word' && COMPARISONS.get(this.#next.text.toLowerCase())) || [];
    if (is && swapped) {
      this.#take();
      return literal
        ? this.#compare(this.#operand(), swapped, literal)
        : this.#compare(first ?? this.#operand(), is, this.#take());
    }
    if (first && this.#skip('in')) {
      const or: Condition[] = [];
      this.#expect('(');
      do or.push(this.#compare(first, 'eq', this.#take()));
      while (this.#skip(','));
      this.#expect(')');
      return { or };
    }
    if (first?.type === 'boolean') return { column: first.name, is: 'eq', value: true };
    if (literal?.kind === 'word' && literal.text !== 'null') return literal.text === 'true' ? { and: [] } : { or: [] };
    const { kind, text, at } = this.#next;
    throw badFilter(kind === 'word' ? `the operator ${text} is not supported` : 'a comparison should come', at);
  }
}

export const parseFilter = (text: string, columns: readonly Column[]): Condition => new Parser(text, columns).whole();
