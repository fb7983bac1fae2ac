import { Codes, codesOf } from './codes.js';
import { decodeEntities, LONGEST_REFERENCE } from './entities.js';
import { cutOff, hasDtd, MAX_DEPTH, MAX_TOKEN_LENGTH, malformed, pastLimit, type XmlSource } from './source.js';
import { detach, parseStartTag, type StartTag } from './start-tag.js';

export interface XmlHandler {
  open(tag: StartTag): void;
  /** One text can come in several pieces. Indentation after an end tag is left out. */
  text(piece: string): void;
  close(): void;
}

interface ParsedTag {
  /** What follows the `<` of the start tag, and the `</` of the end tag. */
  readonly start: Uint16Array;
  readonly end: Uint16Array;
  readonly tag: StartTag;
  /** The start tag that came after it last time. */
  next: ParsedTag | undefined;
}

const QUOTE_AWARE_TAG = /(?:[^>"']|"[^"]*"|'[^']*')*>/y;
const MAX_TAG_LENGTH = 2 ** 16;
const CACHED_TAGS = 4096;

function countLines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/**
 * Cuts XML into tags and text as it arrives. Streaming parsers on npm hold a text node until it ends, and a Twinfield
 * ledger is one text node of hundreds of megabytes; this one hands text over piece by piece.
 */
export class XmlScanner {
  readonly #source: XmlSource;
  readonly #handler: XmlHandler;
  readonly #open: ParsedTag[] = [];
  // Ledgers repeat a few dozen start tags millions of times, so each is parsed once.
  readonly #tags = new Map<string, ParsedTag>();
  #lastTag: ParsedTag | undefined;
  #buffer = '';
  readonly #codes = new Codes();
  #at = 0;
  #linesBefore = 0;
  #sawRoot = false;
  #endedInReturn = false;
  #inCdata = false;

  constructor(source: XmlSource, handler: XmlHandler) {
    this.#source = source;
    this.#handler = handler;
  }

  /** The line that is being read. It is counted on demand, so ask only for a message. */
  get line(): number {
    return this.#linesBefore + countLines(this.#buffer, this.#at) + 1;
  }

  write(chunk: string): void {
    if (chunk === '') return;
    const rest = this.#endedInReturn && chunk[0] === '\n' ? chunk.slice(1) : chunk;
    this.#endedInReturn = chunk.endsWith('\r');
    this.#linesBefore = this.line - 1;
    // A join gives one flat string, which is quicker to scan than the pair that `+` gives.
    this.#buffer = [this.#buffer.slice(this.#at), rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest].join('');
    this.#at = 0;

    const buffer = this.#buffer;
    this.#codes.load(buffer);
    while (this.#at < buffer.length) {
      const at = this.#at;
      const next = this.#inCdata
        ? this.#cdata(buffer, at)
        : this.#codes.at(at) === 60
          ? this.#markup(buffer, at)
          : this.#text(buffer, at);
      if (next <= at) break;
      this.#at = next;
    }
    if (buffer.length - this.#at > MAX_TOKEN_LENGTH)
      throw pastLimit(this.#source, 'a comment of over 16 MB', this.line);
  }

  end(): void {
    const unread = this.#buffer.slice(this.#at);
    this.#at = this.#buffer.length;
    if (!this.#sawRoot || this.#open.length > 0)
      throw cutOff(this.#source, this.#open.at(-1)?.tag.qualifiedName, this.line);
    if (unread !== '') throw this.#malformed('there is text after the root element');
  }

  #malformed(problem: string): Error {
    return malformed(this.#source, problem, this.line);
  }

  // Each reader below gives the position after what it consumed, or its own position when it needs more input.

  #text(buffer: string, at: number): number {
    const near = this.#codes.nextMarkup(at);
    const isPlain = this.#codes.at(near) === 60;
    let end = isPlain ? near : buffer.indexOf('<', at);
    if (end < 0) {
      const tail = Math.max(at, buffer.length - LONGEST_REFERENCE);
      const reference = buffer.slice(tail).lastIndexOf('&');
      end = reference < 0 ? buffer.length : tail + reference;
    }
    const piece = buffer.slice(at, end);
    if (this.#open.length > 0) this.#handler.text(isPlain ? piece : decodeEntities(piece));
    else if (piece.trim() !== '')
      throw this.#malformed(`there is text ${this.#sawRoot ? 'after' : 'before'} the root element`);
    return end;
  }

  #cdata(buffer: string, at: number): number {
    const end = buffer.indexOf(']]>', at);
    const until = end < 0 ? Math.max(at, buffer.length - 2) : end;
    this.#handler.text(buffer.slice(at, until));
    this.#inCdata = end < 0;
    return end < 0 ? until : end + 3;
  }

  #markup(buffer: string, at: number): number {
    const kind = this.#codes.at(at + 1);
    if (kind === 47) return this.#endTag(buffer, at);
    if (kind !== 33 && kind !== 63) return this.#startTag(buffer, at);

    const skipTo = (closer: string, from: number): number => {
      const end = buffer.indexOf(closer, from);
      return end < 0 ? at : end + closer.length;
    };
    if (kind === 63) return skipTo('?>', at + 2);
    if (buffer.startsWith('<!--', at)) return skipTo('-->', at + 4);
    if (buffer.length - at < 9) return at;
    if (buffer.slice(at, at + 9).toUpperCase() === '<!DOCTYPE') throw hasDtd(this.#source, this.line);
    if (!buffer.startsWith('<![CDATA[', at) || this.#open.length === 0) throw this.#malformed('"<!" starts no comment');
    this.#inCdata = true;
    return at + 9;
  }

  #endTag(buffer: string, at: number): number {
    const open = this.#open[this.#open.length - 1];
    let end = at + 1 + (open?.end.length ?? 0);
    if (open === undefined || !this.#codes.has(at + 2, open.end)) {
      const expected = open?.tag.qualifiedName ?? '';
      end = buffer.indexOf('>', at);
      if (end < 0) return this.#unfinishedTag(buffer, at);
      const name = buffer.slice(at + 2, end).trimEnd();
      if (name !== expected || expected === '') {
        throw this.#malformed(
          `</${name.slice(0, 40)}> ${expected ? `comes where </${expected}> should` : 'closes nothing'}`,
        );
      }
    }
    this.#open.pop();
    this.#handler.close();
    return this.#codes.afterIndentation(end + 1);
  }

  #startTag(buffer: string, at: number): number {
    // Records repeat their tags in one order, so the next one can mostly be guessed.
    const guess = this.#lastTag?.next;
    if (guess !== undefined && this.#codes.has(at + 1, guess.start)) {
      this.#lastTag = guess;
      return this.#enter(guess, at + guess.start.length);
    }
    let end = buffer.indexOf('>', at);
    if (end < 0) return this.#unfinishedTag(buffer, at);
    let tag = this.#parse(buffer.slice(at + 1, end));
    if (tag === undefined) {
      // An attribute's value may hold a ">".
      QUOTE_AWARE_TAG.lastIndex = 1;
      if (!QUOTE_AWARE_TAG.test(buffer.slice(at, at + MAX_TAG_LENGTH))) return this.#unfinishedTag(buffer, at);
      end = at + QUOTE_AWARE_TAG.lastIndex - 1;
      tag = this.#parse(buffer.slice(at + 1, end));
      if (tag === undefined) throw this.#malformed('a tag is broken, or a "<" in a text is not escaped');
    }
    return this.#enter(tag, end);
  }

  #enter(parsed: ParsedTag, end: number): number {
    const { tag } = parsed;
    if (this.#open.length === 0 && this.#sawRoot) throw this.#malformed('there is a second root element');
    if (this.#open.length >= MAX_DEPTH)
      throw pastLimit(this.#source, `elements nested over ${MAX_DEPTH} deep`, this.line);
    this.#sawRoot = true;
    this.#handler.open(tag);
    if (tag.empty) this.#handler.close();
    else this.#open.push(parsed);
    return end + 1;
  }

  #unfinishedTag(buffer: string, at: number): number {
    if (buffer.length - at > MAX_TAG_LENGTH) throw pastLimit(this.#source, 'a tag of over 64 kB', this.line);
    return at;
  }

  #parse(written: string): ParsedTag | undefined {
    let parsed = this.#tags.get(written);
    if (parsed === undefined && written.length < MAX_TAG_LENGTH) {
      const own = detach(written);
      const tag = parseStartTag(own, this.#source.foldCase);
      if (tag === undefined) return undefined;
      if (this.#tags.size >= CACHED_TAGS) this.#tags.clear();
      parsed = { start: codesOf(`${own}>`), end: codesOf(`${tag.qualifiedName}>`), tag, next: undefined };
      this.#tags.set(own, parsed);
    }
    if (this.#lastTag) this.#lastTag.next = parsed;
    this.#lastTag = parsed;
    return parsed;
  }
}
