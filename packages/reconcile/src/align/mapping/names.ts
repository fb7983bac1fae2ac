/** Each code that a side uses or declares, with its name. */
export type Names = ReadonlyMap<string, string | undefined>;

export const plainName = (name = ''): string =>
  name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N} ]/gu, '')
    .replace(/ +/g, ' ')
    .trim();

export const wordsOf = (text = ''): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

export const withoutLeadingZeros = (code: string): string => code.replace(/^0+(?=.)/, '');

const SHORTEST_STEM = 3;

/** How two neighbouring codes end after what they share: `1 2` for 3001 and 3002. Nothing for codes far apart. */
export function endingsOf(a: string, b: string): string | undefined {
  let stem = 0;
  while (stem < a.length && a[stem] === b[stem]) stem++;
  return stem < SHORTEST_STEM ? undefined : [a.slice(stem), b.slice(stem)].sort().join(' ');
}
