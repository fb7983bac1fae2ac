import type { CalendarDate } from '@crossledger/core';
import { parseDecimal } from '@crossledger/core/adapter';
import type { Variants } from '../variants.js';
import { finnishTime } from './local-time.js';

export const LANGUAGES = ['FI', 'SE', 'EN'] as const;
export type Language = (typeof LANGUAGES)[number];

const YES: Readonly<Record<Language, string>> = { FI: 'Kyllä', SE: 'Ja', EN: 'Yes' };
const NO: Readonly<Record<Language, string>> = { FI: 'Ei', SE: 'Nej', EN: 'No' };

/** How values are spelled in one call's answer. */
export class Formats {
  readonly language: Language;
  readonly #variants: Variants;

  constructor(variants: Variants, language: Language) {
    this.#variants = variants;
    this.language = language;
  }

  date(date: CalendarDate): string {
    if (this.#variants.dateFormat === 'ansi') return date;
    const [year, month, day] = date.split('-');
    return this.#variants.dateFormat === 'finnish'
      ? `${Number(day)}.${Number(month)}.${year}`
      : `${day}.${month}.${year}`;
  }

  timestamp(time: number): string {
    const local = finnishTime(time);
    const clock = local.slice(11);
    return `${this.date(local.slice(0, 10))} ${this.#variants.dateFormat === 'finnish' ? clock.replace(/^0/, '') : clock}`;
  }

  decimal(value: string): string {
    const [whole = '', fraction = ''] = parseDecimal(value).split('.');
    const decimals = fraction.padEnd(this.#variants.minimumDecimals, '0');
    return decimals === '' ? whole : whole + this.#variants.decimalMark + decimals;
  }

  /** Each resource has its own way to write a boolean. */
  flag(value: boolean, style: '1/0' | 'True/False'): string {
    if (this.#variants.booleans === 'words') return (value ? YES : NO)[this.language];
    return value ? style.slice(0, style.indexOf('/')) : style.slice(style.indexOf('/') + 1);
  }
}
