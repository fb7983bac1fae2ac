import { remembered } from './remembered.js';

export interface WrittenPeriod {
  readonly year?: number;
  readonly period?: number;
}

const yearIn = remembered((text) => Number(/^[1-9]\d{3}/.exec(text)?.[0]) || undefined);

const readPeriod = remembered((text): WrittenPeriod => {
  if (/^\d{1,2}$/.test(text)) return { period: Number(text) };
  const yearFirst = /^([1-9]\d{3})(?:[-/.]|(?=\d\d$))(\d{1,3})(?:-01)?$/.exec(text);
  if (yearFirst) return { year: Number(yearFirst[1]), period: Number(yearFirst[2]) };
  const yearLast = /^(\d{1,2})[-/.]([1-9]\d{3})$/.exec(text);
  return yearLast ? { year: Number(yearLast[2]), period: Number(yearLast[1]) } : {};
});

/** The year is absent where neither the period nor the cell of years gives one. */
export function periodIn(periodText: string, yearText: string): WrittenPeriod {
  const written = periodText === '' ? undefined : readPeriod(periodText);
  return { year: written?.year ?? (yearText === '' ? undefined : yearIn(yearText)), period: written?.period };
}
