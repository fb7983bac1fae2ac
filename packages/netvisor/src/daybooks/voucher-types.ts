import type { Daybook, JournalKind } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { NetvisorClient } from '../client/client.js';
import { badAnswer } from '../client/failures.js';
import { Fields } from '../client/values.js';

export interface VoucherType {
  readonly key?: string;
  /** The abbreviation. */
  readonly code: string;
  /** What a posted voucher must name. */
  readonly name: string;
  readonly foreignNames: readonly string[];
  readonly kind?: JournalKind;
}

const OTHER = 'Muut';
const BUILT_IN: ReadonlyMap<string, JournalKind> = new Map([
  ['Myyntilasku', 'sales'],
  ['Ostolasku', 'purchase'],
  ['Pankki', 'bank'],
  ['Kassa', 'cash'],
  ['Palkka', 'payroll'],
  [OTHER, 'general'],
  ['Jaksotukset', 'general'],
  ['Automaattiset tilinpäätöskirjaukset', 'closing'],
]);
const DEFAULTS: ReadonlyMap<JournalKind, string> = new Map([
  ['sales', 'salesinvoices'],
  ['purchase', 'purchaseinvoices'],
  ['bank', 'bankstatementviewvouchers'],
]);

/** A company's voucher types, which are its daybooks. */
export class VoucherTypes {
  readonly #types: readonly VoucherType[];
  readonly #defaults: XmlElement | undefined;
  readonly #bySpelling = new Map<string, VoucherType | undefined>();

  constructor(list: XmlElement) {
    const types = child(list, 'vouchertypes');
    if (types === undefined) throw badAnswer('vouchertypelist.nv gave no <vouchertypes>');
    this.#defaults = child(list, 'defaultvouchertypes');
    this.#types = children(types, 'vouchertype').map((type) => this.#toType(type));
  }

  get daybooks(): Daybook[] {
    return this.#types.map(({ code, name, kind }) => compact({ code, name, kind }));
  }

  byCode(code: string): VoucherType | undefined {
    return this.#types.find((type) => type.code === code);
  }

  /** A voucher names its type only by name, so it cannot choose between two that share one. */
  isAmbiguous(type: VoucherType): boolean {
    return this.#types.some((other) => other !== type && other.name === type.name);
  }

  /** Where a draft without a daybook belongs. The closing type is kept for Netvisor's own year-end entries. */
  forKind(kind: JournalKind | undefined): VoucherType | undefined {
    const own = kind !== undefined && kind !== 'general' && kind !== 'closing';
    const fitting = own ? this.#types.filter((type) => type.kind === kind) : [];
    return (
      fitting.find((type) => this.#isDefault(type.key, kind && DEFAULTS.get(kind))) ??
      fitting[0] ??
      this.#types.find((type) => type.name === OTHER || type.code === 'MU') ??
      this.#types.find((type) => this.#isDefault(type.key, 'othersystemgeneratedvouchers'))
    );
  }

  /** The type behind a `VoucherClass`, which is display text: a name, perhaps translated or after the abbreviation. */
  ofClass(text: string, key: string | undefined): VoucherType | undefined {
    const keyed = key ? this.#types.find((type) => type.key === key) : undefined;
    if (keyed) return keyed;
    if (!this.#bySpelling.has(text)) this.#bySpelling.set(text, this.#spelledAs(text));
    return this.#bySpelling.get(text);
  }

  #spelledAs(text: string): VoucherType | undefined {
    const spellings: ((type: VoucherType) => readonly string[])[] = [
      ({ name }) => [name],
      ({ foreignNames }) => foreignNames,
      ({ code, name, foreignNames }) => [code, ...[name, ...foreignNames].map((one) => `${code} ${one}`)],
    ];
    for (const spell of spellings) {
      const found = this.#types.filter((type) => spell(type).includes(text));
      if (found.length > 0) return found.length === 1 ? found[0] : undefined;
    }
    return undefined;
  }

  #isDefault(key: string | undefined, role: string | undefined): boolean {
    return key !== undefined && role !== undefined && textOf(this.#defaults, role, 'netvisorkey') === key;
  }

  #toType(type: XmlElement): VoucherType {
    const key = textOf(type, 'netvisorkey');
    const fields = new Fields(type, `voucher type ${key}`);
    const name = fields.required('text', 'name');
    return {
      key,
      code: fields.text('abbreviation') ?? name,
      name,
      foreignNames: children(type, 'foreignname').flatMap((foreign) => textOf(foreign) ?? []),
      kind: BUILT_IN.get(name) ?? [...DEFAULTS].find(([, role]) => this.#isDefault(key, role))?.[0],
    };
  }
}

export async function readVoucherTypes(client: NetvisorClient, signal?: AbortSignal): Promise<VoucherTypes> {
  return new VoucherTypes(await client.read({ resource: 'vouchertypelist', payload: 'vouchertypelist', signal }));
}
