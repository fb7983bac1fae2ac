import { badFile, EXPORT_AGAIN, quoted } from '../refusals.js';
import { checkEntryLength, type Entry, type Splitter } from './entries.js';

type Place = 'start' | 'first' | 'afterJournal' | 'afterComma' | 'end';

/** What may come between the journals, and the place that it leads to. */
const GRAMMAR: Readonly<Record<Place, { expected: string; next: Readonly<Record<string, Place>> }>> = {
  start: { expected: '"["', next: { '[': 'first' } },
  first: { expected: 'a journal', next: { '{': 'afterJournal', ']': 'end' } },
  afterJournal: { expected: '"," or "]"', next: { ',': 'afterComma', ']': 'end' } },
  afterComma: { expected: 'a journal', next: { '{': 'afterJournal' } },
  end: { expected: 'the end of the file', next: {} },
};

/** One entry per object of a JSON array, without ever holding the array. */
export function splitArray(name: string): Splitter {
  let place: Place = 'start';
  let held = '';
  let line = 1;
  let entryLine = 1;
  let depth = 0;
  let inString = false;
  let escaped = false;

  function between(character: string): void {
    const { expected, next } = GRAMMAR[place];
    const following = next[character];
    if (following === undefined) {
      const message = `${name} has ${quoted(character)} where ${expected} should come (line ${line}).`;
      throw badFile(message, 'The file must be one JSON array of journals.');
    }
    place = following;
    entryLine = line;
    if (character === '{') depth = 1;
  }

  return {
    write(piece) {
      const entries: Entry[] = [];
      let from = 0;
      for (let at = 0; at < piece.length; at++) {
        const character = piece.charAt(at);
        if (character === '\n') line++;
        if (escaped) escaped = false;
        else if (inString) {
          escaped = character === '\\';
          inString = character !== '"';
        } else if (depth === 0) {
          if (character.trim() !== '') between(character);
          from = at;
        } else if (character === '"') inString = true;
        else if (character === '{') depth++;
        else if (character === '}' && --depth === 0) {
          entries.push({ text: held + piece.slice(from, at + 1), line: entryLine });
          held = '';
        }
      }
      if (depth > 0) held += piece.slice(from);
      checkEntryLength(name, held, entryLine);
      return entries;
    },
    end() {
      if (place === 'end') return [];
      throw badFile(`${name} is cut off: it ends at line ${line}, before the "]" that closes it.`, EXPORT_AGAIN);
    },
  };
}
