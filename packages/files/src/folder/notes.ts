import { quoted } from '../refusals.js';
import type { Member } from './members.js';

const MOST_NAMES = 3;

/** What was assumed in any of the files. A note that does not hold for all of them starts with their names. */
export function notesOf(files: readonly Pick<Member, 'name' | 'layout'>[]): string[] {
  const notes = new Set(files.flatMap(({ layout }) => layout?.notes ?? []));
  return [...notes].map((note) => {
    const names = files.filter(({ layout }) => layout?.notes.includes(note)).map(({ name }) => quoted(name));
    if (names.length === files.length) return note;
    const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
    return `${names.slice(0, MOST_NAMES).join(', ')}${more}: ${note}`;
  });
}
