import { CrossledgerError } from '@crossledger/core';

// A Map holds 16.7 million entries at most.
const MOST_JOURNALS = 10_000_000;

export function checkJournalCount(name: string, count: number): void {
  if (count > MOST_JOURNALS) {
    throw new CrossledgerError('limit-exceeded', `${name} has over 10 million journals.`, {
      hint: 'Export a shorter range.',
    });
  }
}

/** Gives ids to journals that have only a number. Ids become posting keys in users' books: never change their form. */
export class JournalIds {
  readonly #fileName: string;
  readonly #occurrences = new Map<string, number>();

  constructor(fileName: string) {
    this.#fileName = fileName;
  }

  next(year: number, daybook = '', number = ''): string {
    const base = (number.startsWith(String(year)) ? [daybook, number] : [year, daybook, number]).join('/');
    let occurrence = (this.#occurrences.get(base) ?? 0) + 1;
    // A number can itself end in "#2".
    while (occurrence > 1 && this.#occurrences.has(`${base}#${occurrence}`)) occurrence++;
    const id = occurrence === 1 ? base : `${base}#${occurrence}`;
    if (occurrence > 1) this.#occurrences.set(id, 1);
    this.#occurrences.set(base, occurrence);
    checkJournalCount(this.#fileName, this.#occurrences.size);
    return id;
  }
}
