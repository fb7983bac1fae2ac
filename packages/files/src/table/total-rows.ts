import { type Amount, absAmount, subtractAmounts } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';

const TOTAL =
  /(?:^|\s)(?:(?:sub|eind|grand\s?)?tota(?:al|l|ls|len|lt)|(?:väli|loppu|del|total)?summa|sum|yhteensä|yht|omslutning|mutaties|transport)(?:$|[\s:.])/i;
const OPENING =
  /^(?:begin(?:saldo|balans)|openings(?:saldo|balans)|alkusaldo|ingående (?:balans|saldo)|(?:opening|beginning) balance|(?:balance )?brought forward|ib$)/i;
const CLOSING =
  /^(?:eind(?:saldo|balans)|loppusaldo|utgående (?:balans|saldo)|(?:closing|ending) balance|(?:balance )?carried forward|(?:saldo|balance|ub):?$)/i;

/** What a row calls itself, if it is one of a report's own figures. */
export function figureLabel(texts: readonly string[]): 'total' | 'opening' | 'closing' | undefined {
  if (texts.some((text) => OPENING.test(text))) return 'opening';
  if (texts.some((text) => CLOSING.test(text))) return 'closing';
  return texts.some((text) => TOTAL.test(text)) ? 'total' : undefined;
}

interface Sides {
  readonly debit: Amount;
  readonly credit: Amount;
}

/** The sums that a total row can be of: the rows since the start, the last heading, journal, account or total. */
export class RunningSums {
  readonly #debit = new Total();
  readonly #credit = new Total();
  readonly #starts = new Map<string, Sides>([['file', { debit: '0.00', credit: '0.00' }]]);

  add({ debit, credit }: Sides): void {
    if (debit !== '0.00') this.#debit.add(debit);
    if (credit !== '0.00') this.#credit.add(credit);
  }

  restart(since: string): void {
    this.#starts.set(since, { debit: this.#debit.amount, credit: this.#credit.amount });
  }

  /** A total gives both sides, or only the net. */
  fits(total: Sides): boolean {
    const net = absAmount(subtractAmounts(total.debit, total.credit));
    const isOneSided = total.debit === '0.00' || total.credit === '0.00';
    return [...this.#starts.values()].some((start) => {
      const [debit, credit] = [
        subtractAmounts(this.#debit.amount, start.debit),
        subtractAmounts(this.#credit.amount, start.credit),
      ];
      if (debit === total.debit && credit === total.credit) return true;
      return isOneSided && (absAmount(subtractAmounts(debit, credit)) === net || (debit === net && credit === net));
    });
  }
}
