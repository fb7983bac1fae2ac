/** Whole cents as an amount. */
export function euros(cents: number): string {
  return `${cents < 0 ? '-' : ''}${String(Math.abs(cents)).padStart(3, '0').replace(/\d\d$/, '.$&')}`;
}
