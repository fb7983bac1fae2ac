import type { Journal, JournalField, Line } from '@crossledger/core';
import type { ContractBooks } from './books.js';

/**
 * What a set-up took from the books. One that writes a file or fills a mock may leave parts out, and the adapter is not
 * to blame for lacking those.
 */
export interface Loaded {
  list(name: keyof ContractBooks): boolean;
  field(name: JournalField): boolean;
}

interface GivenBooks {
  readonly books: ContractBooks;
  /** Call this as soon as the set-up has returned. */
  endSetUp(): Loaded;
}

/** A copy that tells which of its properties are read. Unlike a proxy, it can go through `structuredClone`. */
function reporting<T extends object>(value: T, onRead: (property: string) => void): T {
  const copy = { ...value };
  for (const property of Object.keys(value)) {
    let content: unknown = Reflect.get(value, property);
    Object.defineProperty(copy, property, {
      get() {
        onRead(property);
        return content;
      },
      set(next: unknown) {
        content = next;
      },
    });
  }
  return copy;
}

/** Books that note which lists and which fields of journals are ever looked at. */
export function watched(books: ContractBooks): GivenBooks {
  const lists = new Set<string>();
  const fields = new Set<string>();

  function watchLine(line: Line): Line {
    const dimensions = line.dimensions?.map((dimension) =>
      reporting(dimension, (property) => {
        if (property === 'amount') fields.add('line.dimensionSplit');
      }),
    );
    return reporting({ ...line, ...(dimensions && { dimensions }) }, (property) => fields.add(`line.${property}`));
  }

  function watchJournal(journal: Journal): Journal {
    return reporting({ ...journal, lines: journal.lines.map(watchLine) }, (property) => fields.add(property));
  }

  return {
    books: reporting({ ...books, journals: books.journals.map(watchJournal) }, (property) => lists.add(property)),
    endSetUp() {
      // A set-up that has not looked at any amount hands the journals to the adapter as they are, with every field.
      const handsOverAll = !fields.has('line.amount');
      return { list: (name) => lists.has(name), field: (name) => handsOverAll || fields.has(name) };
    },
  };
}

/** Plain books, which count as loaded whole. */
export function unwatched(books: ContractBooks): GivenBooks {
  return { books, endSetUp: () => ({ list: () => true, field: () => true }) };
}
