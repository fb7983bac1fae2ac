import { formatPeriod, type PeriodRef } from '@crossledger/core';
import type { Books, MasterData } from '../../ledger/books.js';
import type { Variants } from '../variants.js';
import { type Chart, chartOf } from './chart.js';
import { guidOf } from './values.js';

/** What a Twinfield company is set up with, and the neutral books cannot say. */
export interface CompanySettings {
  /** By dimension type, the pattern that its codes must fit, such as `{ DEB: '1[0-9][0-9][0-9]' }`. */
  readonly masks?: Readonly<Record<string, string>> | undefined;
  /** VAT codes that book their VAT to their first account, and its opposite to their second. */
  readonly reverseCharge?: readonly string[] | undefined;
}

/** One company, as the web services see its books. */
export class Office {
  readonly books: Books;
  readonly variants: Variants;
  readonly code: string;
  readonly name: string;
  readonly id: string;
  readonly currency: string;
  readonly settings: CompanySettings;
  readonly #firstSeen = new WeakMap<object, number>();
  #charted: { readonly source: MasterData; readonly chart: Chart };

  constructor(books: Books, variants: Variants, settings: CompanySettings) {
    const { code = '', name, currency = 'EUR' } = books.masterData.company;
    this.books = books;
    this.variants = variants;
    this.settings = settings;
    this.code = /^[A-Z0-9_+-]{1,16}$/.test(code) ? code : 'MOCK';
    this.name = name || this.code;
    this.id = guidOf(`company ${this.code}`);
    this.currency = currency;
    this.#charted = this.#draw();
  }

  get chart(): Chart {
    if (this.#charted.source !== this.books.masterData) this.#charted = this.#draw();
    return this.#charted.chart;
  }

  spellPeriod(period: PeriodRef): string {
    return this.variants.shortPeriods ? `${period.year}/${period.number}` : formatPeriod(period);
  }

  #draw(): { readonly source: MasterData; readonly chart: Chart } {
    const source = this.books.masterData;
    const chart = chartOf(source, this.currency, (record) => {
      const time = this.#firstSeen.get(record) ?? this.books.clock.now();
      this.#firstSeen.set(record, time);
      return time;
    });
    return { source, chart };
  }
}
