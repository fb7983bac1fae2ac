import { escapeXml } from './xml/entities.js';

/** Knows a connection's secrets, and takes them out of any text that leaves the adapter. */
export class Redactor {
  readonly #spellings = new Set<string>();

  constructor(secrets: readonly (string | undefined)[] = []) {
    for (const secret of secrets) this.add(secret);
  }

  /** For secrets that arrive later, such as access tokens. */
  add(secret: string | undefined): void {
    if (!secret) return;
    const formEncoded = new URLSearchParams({ s: secret }).toString().slice(2);
    const escaped = escapeXml(secret);
    const percentEncoded = formEncoded.replaceAll('+', '%20');
    for (const spelling of [secret, formEncoded, percentEncoded, escaped, escapeXml(escaped)])
      this.#spellings.add(spelling);
  }

  redact(text: string): string {
    if (this.#spellings.size === 0) return text;
    const patterns = [...this.#spellings]
      .sort((a, b) => b.length - a.length)
      .map((spelling) => {
        const literal = spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
        // A short secret such as "key" also occurs inside ordinary words, which must stay readable.
        return spelling.length < 8 ? `(?<![A-Za-z0-9])${literal}(?![A-Za-z0-9])` : literal;
      });
    return text.replace(new RegExp(patterns.join('|'), 'g'), '[redacted]');
  }
}
