import { type Amount, absAmount, subtractAmounts } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';

const WORD =
  '(?:(?:sub|eind|grand\\s?)?tota(?:al|l|ls|len|lt)|(?:väli|loppu|del|total)?summa|sum|yhteensä|yht|omslutning)';
const TOTAL = new RegExp(`^${WORD}(?:$|[\\s:.])|\\s${WORD}[:.]?$|^(?:mutaties|transport):?$`, 'i');
const OPENING =
  /^(?:begin(?:saldo|balans)|openings(?:saldo|balans)|alkusaldo|ingående (?:balans|saldo)|(?:opening|beginning) balance|(?:balance )?brought forward|ib$)/i;
const CLOSING =
  /^(?:eind(?:saldo|balans)|loppusaldo|utgående (?:balans|saldo)|(?:closing|ending) balance|(?:balance )?carried forward|(?:saldo|balance|ub):?$)/i;

export type Label = 'total' | 'opening' | 'closing';

/** What a row calls itself, if it is one of a report's own figures. */
export function figureLabel(texts: readonly string[]): Label | undefined {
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
  readonly #accounts = new Map<string, Record<keyof Sides, Total>>();

  add({ debit, credit }: Sides, account = ''): void {
    const own = this.#accounts.get(account) ?? { debit: new Total(), credit: new Total() };
    this.#accounts.set(account, own);
    own.debit.add(debit);
    own.credit.add(credit);
    if (debit !== '0.00') this.#debit.add(debit);
    if (credit !== '0.00') this.#credit.add(credit);
  }

  restart(since: string): void {
    this.#starts.set(since, { debit: this.#debit.amount, credit: this.#credit.amount });
  }

  /** A total gives both sides, or only the net. One that names an account can also be of all that account's rows. */
  fits(total: Sides, account?: string): boolean {
    const net = absAmount(subtractAmounts(total.debit, total.credit));
    const isOneSided = total.debit === '0.00' || total.credit === '0.00';
    const since = (start: Sides): Sides => ({
      debit: subtractAmounts(this.#debit.amount, start.debit),
      credit: subtractAmounts(this.#credit.amount, start.credit),
    });
    const own = account === undefined ? undefined : this.#accounts.get(account);
    const starts = [...this.#starts].filter(([name]) => account === undefined || name === 'account');
    const sums = [
      ...(account === undefined || own ? starts.map(([, start]) => since(start)) : []),
      ...(own ? [{ debit: own.debit.amount, credit: own.credit.amount }] : []),
    ];
    return sums.some(({ debit, credit }) => {
      if (debit === total.debit && credit === total.credit) return true;
      return isOneSided && (absAmount(subtractAmounts(debit, credit)) === net || (debit === net && credit === net));
    });
  }
}
