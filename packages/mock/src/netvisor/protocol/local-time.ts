const FINLAND = new Intl.DateTimeFormat('en', { timeZone: 'Europe/Helsinki', timeZoneName: 'shortOffset' });

function finnishOffset(time: number): number {
  return Number(/GMT\+(\d)/.exec(FINLAND.format(time))?.[1]) * 3_600_000;
}

/** What a clock in Finland shows at a moment, as `yyyy-MM-ddTHH:mm:ss`. */
export function finnishTime(time: number): string {
  return new Date(time + finnishOffset(time)).toISOString().slice(0, 19);
}

/** The moment at which a clock in the zone shows `yyyy-MM-ddTHH:mm:ss`. */
export function momentOf(local: string, zone: 'Europe/Helsinki' | 'UTC'): number {
  const asUtc = Date.parse(`${local}Z`);
  return zone === 'UTC' ? asUtc : asUtc - finnishOffset(asUtc - finnishOffset(asUtc));
}
