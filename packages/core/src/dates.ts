/** A day as `YYYY-MM-DD`, with no time and no zone. Such strings sort in date order. */
export type CalendarDate = string;

/** The milliseconds in a day. */
export const DAY_MS = 86_400_000;
const SHAPE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;

/** True for a day that exists: `2026-02-30` does not. */
export function isCalendarDate(text: string): boolean {
  return SHAPE.test(text) && (text.slice(8) <= '28' || dateOf(Date.parse(text)) === text);
}

/** The UTC day of a moment given in milliseconds since 1970. */
export function dateOf(time: number): CalendarDate {
  return new Date(time).toISOString().slice(0, 10);
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return dateOf(Date.parse(date) + days * DAY_MS);
}

/** Positive when `to` is later. */
export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function endOfMonth(date: CalendarDate): CalendarDate {
  const intoNextMonth = addDays(`${date.slice(0, 8)}28`, 4);
  return addDays(`${intoNextMonth.slice(0, 8)}01`, -1);
}
