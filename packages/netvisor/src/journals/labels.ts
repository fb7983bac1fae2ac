import type { DimensionRef, TaxLabel } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { children, textOf, type XmlElement } from '@crossledger/wire';
import type { Fields } from '../client/values.js';
import type { DimensionItems } from '../dimensions/dimension-items.js';
import { NO_VAT } from '../tax/vat-codes.js';

/** Thousands of lines have the same labels, and share one copy of each. */
export class Labels {
  readonly #items: DimensionItems;
  readonly #taxes = new Map<string, TaxLabel | undefined>();
  readonly #dimensions = new Map<string, readonly DimensionRef[] | undefined>([['', undefined]]);

  constructor(items: DimensionItems) {
    this.#items = items;
  }

  tax(fields: Fields): TaxLabel | undefined {
    const code = fields.text('vatcode');
    const key = `${code} ${fields.text('vatpercent')}`;
    if (!this.#taxes.has(key)) {
      const rate = fields.decimal('vatpercent');
      const coded = code !== undefined && code !== '-' && code !== NO_VAT;
      const tax = coded ? compact({ code, rate }) : rate === undefined || rate === '0' ? undefined : { rate };
      this.#taxes.set(key, Object.freeze(tax));
    }
    return this.#taxes.get(key);
  }

  dimensions(line: XmlElement): readonly DimensionRef[] | undefined {
    const names = children(line, 'dimension')
      .map((one) => [textOf(one, 'dimensionname') ?? '', textOf(one, 'dimensionitem') ?? ''] as const)
      .filter(([type, item]) => type && item);
    const key = names.map((pair) => pair.join('\0')).join('\0');
    if (!this.#dimensions.has(key)) {
      this.#dimensions.set(
        key,
        Object.freeze(names.map(([type, item]) => Object.freeze(this.#items.refOf(type, item)))),
      );
    }
    return this.#dimensions.get(key);
  }
}
