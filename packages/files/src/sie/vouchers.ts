import type { CalendarDate, DimensionRef, Journal, Line, PartyRef } from '@crossledger/core';
import { compact, liftMarker } from '@crossledger/core/adapter';
import type { Pass } from '../format.js';
import { JournalIds } from '../journal-ids.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { withSharedReference } from '../shared-reference.js';
import { AMOUNT, CODE, DECIMAL } from '../xml/fields.js';
import type { Declarations } from './declarations.js';
import { SIE_DATE, type SieRecord } from './record.js';

interface OpenVoucher {
  readonly header: SieRecord;
  readonly date: CalendarDate;
  readonly lines: Line[];
  marker?: string;
}

/** Gathers `#VER` and the `#TRANS` records that follow it into a journal. */
export class Vouchers {
  readonly #pass: Pass;
  readonly #declarations: Declarations;
  readonly #ids: JournalIds;
  #open: OpenVoucher | undefined;

  constructor(pass: Pass, declarations: Declarations) {
    this.#pass = pass;
    this.#declarations = declarations;
    this.#ids = new JournalIds(pass.name);
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  start(header: SieRecord): void {
    if (this.#open) throw header.fault(`the voucher from line ${this.#open.header.line} has no closing brace`);
    this.#open = { header, date: header.required(3, 'date', SIE_DATE), lines: [] };
  }

  addLine(record: SieRecord): void {
    const voucher = this.#open;
    if (voucher === undefined) throw record.fault('#TRANS stands outside a voucher');
    const objects = record.fields[2];
    if (typeof objects !== 'object') throw record.fault('#TRANS has no list of objects in braces after its account');

    let party: PartyRef | undefined;
    let reference: string | undefined;
    const dimensions: DimensionRef[] = [];
    for (let at = 0; at < objects.length; at += 2) {
      const [type, code] = [this.#declarations.typeOf(objects[at] ?? ''), objects[at + 1]?.trim()];
      if (!code) continue;
      if (type === 'invoice') reference = code;
      else if (type !== 'customer' && type !== 'supplier') dimensions.push({ type, code });
      else if (party === undefined) party = { role: type, code };
      else record.leftOut('second party', 'has no place on a line');
    }
    const date = record.optional(4, 'date', SIE_DATE);
    const quantity = record.optional(6, 'quantity', DECIMAL);
    const { marker, text } = liftMarker(record.text(5));
    voucher.marker ??= marker;
    voucher.lines.push(
      compact({
        account: record.required(1, 'account', CODE),
        amount: record.required(3, 'amount', AMOUNT),
        description: text,
        reference,
        date: date === voucher.date ? undefined : date,
        party,
        dimensions: dimensions.length > 0 ? dimensions : undefined,
        quantity: quantity === '0' ? undefined : quantity,
      }),
    );
  }

  close(line: number): Journal {
    if (this.#open === undefined) {
      throw badFile(`${this.#pass.name}, line ${line}: this brace closes no voucher.`, EXPORT_AGAIN);
    }
    const { header, date, lines, marker } = this.#open;
    this.#open = undefined;
    const [daybook, number] = [header.text(1), header.text(2)];
    const lifted = liftMarker(header.text(4));
    return compact({
      id: this.#ids.next(this.#declarations.yearOf(date), daybook, number),
      daybook,
      number,
      date,
      currency: this.#declarations.company.currency,
      description: lifted.text,
      marker: lifted.marker ?? marker,
      ...withSharedReference(lines),
    });
  }

  end(): void {
    if (this.#open === undefined) return;
    const message = `${this.#pass.name} is cut off: the voucher from line ${this.#open.header.line} does not end.`;
    throw badFile(message, EXPORT_AGAIN);
  }
}
