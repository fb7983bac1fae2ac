import type { Journal } from '@crossledger/core';

/** A journal after mapping, and the accounts that its lines were booked on where those are others. */
export type Stored = readonly [journal: Journal, bookedOn?: readonly string[]];

export interface PackedJournals {
  readonly blocks: Uint8Array<ArrayBuffer>[];
  /** Field names and recurring texts, which the bytes refer to by position. */
  readonly words: string[];
}

const FIRST_BLOCK = 2 ** 12;
const LARGEST_BLOCK = 2 ** 22;
/** A place is the block's number times this, plus the position in the block. */
const BLOCK_STRIDE = 2 ** 32;
const MOST_WORDS = 2 ** 16;
const LONGEST_WORD = 40;
/** The most bytes that a token takes, and that one character does. */
const TOKEN_BYTES = 5;
const CHARACTER_BYTES = 3;
/** A call takes only so many arguments. */
const CHARACTERS_AT_ONCE = 4096;

// A value starts with one of these tokens. Any higher token is a word.
const END = 0;
const OBJECT = 1;
const ARRAY = 2;
const TEXT = 3;
const WHOLE_NUMBER = 4;
const JSON_TEXT = 5;
const FIRST_WORD = 6;

const isSmallWhole = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value === (value | 0);
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** These seldom recur, so they would only fill the dictionary. */
const isUnique = (field: string): boolean =>
  field === 'amount' || field === 'id' || field === 'reference' || field === 'number' || field === 'marker';

/** A field's name, with what is known of it. */
interface Field {
  readonly name: string;
  /** Nothing where the dictionary was full. */
  readonly token: number | undefined;
  readonly isUnique: boolean;
  /** The fields that came after it, and first inside it, the last time. Journals are so alike that this saves a search. */
  next: Field | undefined;
  first: Field | undefined;
}

/**
 * Keeps journals as tokens outside the heap, with a dictionary for the texts that recur. Nearly all are paired by their
 * hashes and never looked at again, and as objects a million lines would cost more in garbage collection than in all
 * the rest. It knows no field by name, so a journal comes back as it would from JSON.
 */
export class JournalStore {
  readonly packed: PackedJournals;
  readonly #tokens = new Map<string, number>();
  readonly #fields = new Map<string, Field>();
  readonly #root: Field = { name: '', token: undefined, isUnique: false, next: undefined, first: undefined };
  /** The block that is being written, where its last journal starts, and where the next byte goes. */
  #block = new Uint8Array(0);
  #start = 0;
  #end = 0;
  #source = this.#block;
  #cursor = 0;

  constructor(packed: PackedJournals = { blocks: [], words: [] }) {
    this.packed = packed;
  }

  /** Gives the place to ask for it by. */
  add(journal: Journal, bookedOn: readonly string[] | undefined): number {
    this.#start = this.#end;
    this.#write(bookedOn ? [journal, bookedOn] : [journal], this.#root);
    return (this.packed.blocks.length - 1) * BLOCK_STRIDE + this.#start;
  }

  get(place: number): Stored {
    const block = this.packed.blocks[Math.floor(place / BLOCK_STRIDE)];
    if (block === undefined) throw new Error(`No journal is stored at ${place}.`);
    this.#source = block;
    this.#cursor = place % BLOCK_STRIDE;
    // It is what `add` wrote.
    return this.#read(this.#nextToken()) as Stored;
  }

  /** A journal lies in one block, so what has been written of it moves along. */
  #startBlock(bytes: number): void {
    const begun = this.#block.subarray(this.#start, this.#end);
    const usual = Math.min(LARGEST_BLOCK, FIRST_BLOCK * 2 ** this.packed.blocks.length);
    if (this.#start === 0 && this.#block.length > 0) this.packed.blocks.pop();
    this.#block = new Uint8Array(Math.max(usual, 2 * (begun.length + bytes)));
    this.#block.set(begun);
    this.packed.blocks.push(this.#block);
    this.#start = 0;
    this.#end = begun.length;
  }

  /** Seven bits to a byte, the lowest first. */
  #writeToken(token: number): void {
    if (this.#end + TOKEN_BYTES > this.#block.length) this.#startBlock(TOKEN_BYTES);
    let rest = token;
    for (; rest > 0x7f; rest >>>= 7) this.#block[this.#end++] = (rest & 0x7f) | 0x80;
    this.#block[this.#end++] = rest;
  }

  #writeText(kind: number, text: string): void {
    this.#writeToken(kind);
    this.#writeToken(text.length);
    const most = CHARACTER_BYTES * text.length;
    if (this.#end + most > this.#block.length) this.#startBlock(most);
    const block = this.#block;
    let end = this.#end;
    for (let at = 0; at < text.length; at++) {
      let code = text.charCodeAt(at);
      for (; code > 0x7f; code >>>= 7) block[end++] = (code & 0x7f) | 0x80;
      block[end++] = code;
    }
    this.#end = end;
  }

  #tokenOf(word: string): number | undefined {
    let token = this.#tokens.get(word);
    if (token === undefined && this.packed.words.length < MOST_WORDS) {
      token = FIRST_WORD + this.packed.words.push(word) - 1;
      this.#tokens.set(word, token);
    }
    return token;
  }

  #writeWord(word: string, token: number | undefined): void {
    if (token === undefined) this.#writeText(TEXT, word);
    else this.#writeToken(token);
  }

  #fieldOf(name: string): Field {
    let field = this.#fields.get(name);
    if (field === undefined) {
      field = { name, token: this.#tokenOf(name), isUnique: isUnique(name), next: undefined, first: undefined };
      this.#fields.set(name, field);
    }
    return field;
  }

  #writeRecord(record: Record<string, unknown>, parent: Field): void {
    this.#writeToken(OBJECT);
    let before: Field | undefined;
    for (const name in record) {
      const value = record[name];
      if (value === undefined) continue;
      let field = before ? before.next : parent.first;
      if (field?.name !== name) {
        field = this.#fieldOf(name);
        if (before) before.next = field;
        else parent.first = field;
      }
      this.#writeWord(name, field.token);
      this.#write(value, field);
      before = field;
    }
    this.#writeToken(END);
  }

  #write(value: unknown, field: Field): void {
    if (typeof value === 'string') {
      this.#writeWord(value, field.isUnique || value.length > LONGEST_WORD ? undefined : this.#tokenOf(value));
    } else if (Array.isArray(value)) {
      this.#writeToken(ARRAY);
      this.#writeToken(value.length);
      for (const item of value) this.#write(item, field);
    } else if (isRecord(value)) {
      this.#writeRecord(value, field);
    } else if (isSmallWhole(value)) {
      this.#writeToken(WHOLE_NUMBER);
      this.#writeToken(value);
    } else {
      this.#writeText(JSON_TEXT, JSON.stringify(value) ?? 'null');
    }
  }

  #nextToken(): number {
    let token = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.#source[this.#cursor++] ?? 0;
      token |= (byte & 0x7f) << shift;
      if (byte <= 0x7f) return token;
    }
  }

  #readText(): string {
    let text = '';
    for (let left = this.#nextToken(); left > 0; left -= CHARACTERS_AT_ONCE) {
      const codes = new Array<number>(Math.min(left, CHARACTERS_AT_ONCE));
      for (let at = 0; at < codes.length; at++) codes[at] = this.#nextToken();
      text += String.fromCharCode(...codes);
    }
    return text;
  }

  #readWord(token: number): string {
    return token === TEXT ? this.#readText() : (this.packed.words[token - FIRST_WORD] ?? '');
  }

  #read(token: number): unknown {
    if (token === OBJECT) {
      const record: Record<string, unknown> = {};
      for (let key = this.#nextToken(); key !== END; key = this.#nextToken())
        record[this.#readWord(key)] = this.#read(this.#nextToken());
      return record;
    }
    if (token === ARRAY) {
      const items = new Array<unknown>(this.#nextToken());
      for (let at = 0; at < items.length; at++) items[at] = this.#read(this.#nextToken());
      return items;
    }
    if (token === WHOLE_NUMBER) return this.#nextToken();
    return token === JSON_TEXT ? JSON.parse(this.#readText()) : this.#readWord(token);
  }
}
