export { type Side, sideOf as markedSide } from '../table/side-words.js';

/** Small letters without accents, with one blank for any punctuation. */
export function plainWords(text: string): string {
  return text
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .replaceAll('ø', 'o')
    .replaceAll('æ', 'ae')
    .replaceAll('ß', 'ss')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d%]+/gu, ' ')
    .trim();
}

/** Finds any of the words in `plainWords`. Each list has `|` between words, and `*` for the rest of a compound. */
export function anyOf(...lists: readonly string[]): RegExp {
  return new RegExp(`(?<![a-z])(?:${lists.join('|').replaceAll('*', '[a-z]*')})(?![a-z])`);
}

/** Like `anyOf`, for a text that is nothing but one of the words. */
export function oneOf(...lists: readonly string[]): RegExp {
  return new RegExp(`^${anyOf(...lists).source}$`);
}
