import type { Amount } from '@crossledger/core';

const locales = [...navigator.languages];
const amounts = new Intl.NumberFormat(locales, { minimumFractionDigits: 2, maximumFractionDigits: 20 });
const days = new Intl.DateTimeFormat(locales, { dateStyle: 'medium', timeZone: 'UTC' });
const months = new Intl.DateTimeFormat(locales, { month: 'short', year: 'numeric', timeZone: 'UTC' });
const moments = new Intl.DateTimeFormat(locales, { dateStyle: 'medium', timeStyle: 'short' });

const isNumeric = (text: string): text is `${number}` => /^-?\d+(\.\d+)?$/.test(text);

/** Intl formats a string exactly, however many digits it has. */
export const money = (amount: Amount): string => (isNumeric(amount) ? amounts.format(amount) : amount);
export const whole = (count: number): string => count.toLocaleString(locales);
export const percent = (share: number): string =>
  (Math.floor(share * 100) / 100).toLocaleString(locales, { style: 'percent' });
export const month = (text: string): string => months.format(new Date(`${text}-01`));
export const moment = (time: string): string => moments.format(new Date(time));
/** Also the dates within a longer text. */
export const day = (text = ''): string =>
  text.replace(/\b\d{4}-\d\d-\d\d\b(?!T)/g, (date) =>
    Number.isNaN(Date.parse(date)) ? date : days.format(new Date(date)),
  );
export const counted = (count: number, one: string, several = `${one}s`): string =>
  `${whole(count)} ${count === 1 ? one : several}`;
