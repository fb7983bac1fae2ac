import type { Daybook, Journal, JournalKind } from '@crossledger/core';

export interface VoucherType {
  readonly key: number;
  /** The neutral daybook's code. */
  readonly abbreviation: string;
  readonly name: string;
  readonly kind?: JournalKind;
}

const BUILT_IN: readonly Required<Daybook>[] = [
  { code: 'ML', name: 'Myyntilasku', kind: 'sales' },
  { code: 'MS', name: 'Myyntisuoritus', kind: 'bank' },
  { code: 'OL', name: 'Ostolasku', kind: 'purchase' },
  { code: 'OS', name: 'Ostosuoritus', kind: 'bank' },
  { code: 'PT', name: 'Pankki', kind: 'bank' },
  { code: 'KT', name: 'Kassa', kind: 'cash' },
  { code: 'PA', name: 'Palkka', kind: 'payroll' },
  { code: 'JK', name: 'Jaksotukset', kind: 'general' },
  { code: 'MU', name: 'Muut', kind: 'general' },
  { code: 'PUMP', name: 'Tuodut tapahtumat', kind: 'general' },
  { code: 'AT', name: 'Järjestelmän muodostamat', kind: 'general' },
  { code: 'T', name: 'Automaattiset tilinpäätöskirjaukset', kind: 'closing' },
];

const BY_KIND: Readonly<Partial<Record<JournalKind, string>>> = {
  sales: 'ML',
  purchase: 'OL',
  bank: 'PT',
  cash: 'KT',
  payroll: 'PA',
  closing: 'T',
};

/** The built-in voucher types and the books' daybooks. A daybook with a built-in abbreviation takes that type's place. */
export class VoucherTypes {
  readonly #byAbbreviation = new Map<string, VoucherType>();
  readonly #byName = new Map<string, VoucherType>();

  constructor(daybooks: readonly Daybook[]) {
    const own = (code: string): Daybook | undefined => daybooks.find((daybook) => daybook.code === code);
    for (const builtIn of BUILT_IN) if (!own(builtIn.code)) this.#add(builtIn);
    for (const daybook of daybooks) this.#add({ ...BUILT_IN.find(({ code }) => code === daybook.code), ...daybook });
  }

  #add({ code, name: given, kind }: Daybook): VoucherType {
    const known = this.#byAbbreviation.get(code);
    if (known) return known;
    // A voucher is posted to a type by its name, so no two types may share one.
    let name = given?.trim() || code;
    while (this.#byName.has(name.toLowerCase())) name = `${name} (${code})`;
    const type = { key: this.#byAbbreviation.size + 1, abbreviation: code, name, kind };
    this.#byAbbreviation.set(code, type);
    this.#byName.set(name.toLowerCase(), type);
    return type;
  }

  all(): VoucherType[] {
    return [...this.#byAbbreviation.values()];
  }

  named(name: string): VoucherType | undefined {
    return this.#byName.get(name.toLowerCase());
  }

  /** Every voucher has a type, so a daybook that the master data lacks becomes one here. */
  of({ daybook, kind = 'general' }: Pick<Journal, 'daybook' | 'kind'>): VoucherType {
    return this.#add({ code: daybook ?? BY_KIND[kind] ?? 'MU' });
  }
}
