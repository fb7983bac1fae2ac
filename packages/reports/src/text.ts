import type { Amount } from '@crossledger/core';

/** Text from a ledger must not move the cursor, recolour the terminal or turn the line around. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

/** `-12,771.00`. */
export function money(amount: Amount): string {
  return amount.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

export const inCurrency = (amount: Amount, { currency }: { readonly currency?: string }): string =>
  [money(amount), currency].join(' ').trim();

export const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

/** `1 journal`, `1,200 journals`. */
export function count(n: number, noun: string): string {
  return `${n.toLocaleString('en')} ${n === 1 ? noun : `${noun.replace(/(?<![aeiou])y$/, 'ie')}s`}`;
}

/** The end of a long name, which for a path is the part that tells. */
export function shortened(name: string, length: number): string {
  return name.length > length ? `…${name.slice(1 - length)}` : name;
}

/** Indented, aligned columns. `align` has an `l` or an `r` for each. */
export function table(align: string, rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = [...align].map((_, i) => cells.reduce((widest, row) => Math.max(widest, row[i]?.length ?? 0), 0));
  const pad = (cell: string, i: number): string =>
    align[i] === 'r' ? cell.padStart(widths[i] ?? 0) : cell.padEnd(widths[i] ?? 0);
  return cells.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

/** The first items, and a line that says how many more there are and where to find them. */
export function firstOf<T>(items: readonly T[], limit: number, show: (shown: readonly T[]) => string[]): string[] {
  const more = items.length - limit;
  return [
    ...show(items.slice(0, limit)),
    ...(more > 0 ? [`  … and ${more.toLocaleString('en')} more; --json lists them all.`] : []),
  ];
}

export function lines(rows: readonly string[]): string {
  return `${rows.map(printable).join('\n')}\n`;
}

export function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
