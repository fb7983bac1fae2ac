import { checkEntryLength, type Entry, type Splitter } from './entries.js';

/** One entry per line that is not blank. `keepsEdges` is for text in which a tab at either end is a separator. */
export function splitLines(name: string, { keepsEdges = false } = {}): Splitter {
  let held = '';
  let line = 1;
  let endedInReturn = false;

  function take(entries: Entry[], unterminated: boolean): Entry[] {
    // This also trims the byte-order marks that files keep when they are joined.
    const text = held.trim();
    if (text !== '') entries.push({ text: keepsEdges ? held : text, line, unterminated });
    held = '';
    line++;
    return entries;
  }

  return {
    write(piece) {
      const rest = endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
      if (piece !== '') endedInReturn = piece.endsWith('\r');
      const entries: Entry[] = [];
      rest.split(rest.includes('\r') ? /\r\n?|\n/ : '\n').forEach((part, index) => {
        if (index > 0) take(entries, false);
        held += part;
      });
      checkEntryLength(name, held, line);
      return entries;
    },
    end: () => take([], true),
  };
}
