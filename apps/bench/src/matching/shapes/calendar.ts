import { addDays, endOfMonth } from '@crossledger/core/adapter';

/** The day on which something of a given day is booked. */
export type Rhythm = (date: string) => string;

export const YEAR = 2025;
export const FIRST_DAY = `${YEAR}-01-01`;
export const LAST_DAY = `${YEAR}-12-31`;

const MS_PER_DAY = 86_400_000;
const FIRST_FRIDAY = `${YEAR}-01-03`;
const UNEVEN_DAYS = ['04', '13', '17', '26'];

export const monthOf = (date: string): number => Number(date.slice(5, 7));
export const firstOf = (month: number): string => `${YEAR}-${String(month).padStart(2, '0')}-01`;

const earlier = (a: string, b: string): string => (a < b ? a : b);

/** Some days later, but in the same month, so that no monthly balance changes. */
export const later = (date: string, days: number): string => earlier(addDays(date, days), endOfMonth(date));

function everyDays(length: number): Rhythm {
  return (date) => {
    const days = (Date.parse(date) - Date.parse(FIRST_FRIDAY)) / MS_PER_DAY;
    return earlier(addDays(FIRST_FRIDAY, Math.ceil(days / length) * length), LAST_DAY);
  };
}

export const daily: Rhythm = (date) => date;
/** On Fridays, and at the month's end. */
export const weekly: Rhythm = (date) => earlier(everyDays(7)(date), endOfMonth(date));
/** Every other Friday, across the ends of months. */
export const fortnightly: Rhythm = everyDays(14);
export const monthly: Rhythm = endOfMonth;
export const quarterly: Rhythm = (date) => endOfMonth(firstOf(Math.ceil(monthOf(date) / 3) * 3));
export const unevenly: Rhythm = (date) =>
  UNEVEN_DAYS.map((day) => `${date.slice(0, 8)}${day}`).find((end) => end >= date) ?? endOfMonth(date);
