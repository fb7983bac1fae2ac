import { type Amount, absAmount, addAmounts, subtractAmounts } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';

const WORD =
  '(?:(?:sub|eind|grand\\s?|sous-)?tota(?:al|l|ls|len|lt|le|ux)|(?:väli|loppu|del|total)?summa|sum|yhteensä|yht|omslutning|(?:zwischen|gesamt)?summe|gesamt|suma|i alt)';
const TOTAL = new RegExp(
  `^${WORD}(?:$|[\\s:.])|\\s${WORD}[:.]?$|^(?:mutaties|transport|(?:seiten)?(?:ü|ue)bertrag|(?:à|a) reporter|riporto|suma y sigue|'total'|history balance|balance change|net (?:change|movement)):?$`,
  'i',
);
const startingWith = (labels: readonly string[]): RegExp => new RegExp(`^(?:${labels.join('|')})`, 'i');
const OPENING = startingWith([
  'begin(?:saldo|balans)|openings(?:saldo|balans)|vorig saldo',
  'alkusaldo',
  "'opening'$",
  'inn?gående (?:balans|saldo)|ib$|startsaldo|primosaldo',
  '(?:opening|beginning|starting|initial|previous) balance|(?:balance )?brought forward|balance b/[fd]',
  'anfangs(?:saldo|bestand)|eröffnungssaldo|saldovortrag',
  "solde (?:initial|d['’]ouverture)|saldo (?:inicial|iniziale)",
]);
const CLOSING = startingWith([
  'eind(?:saldo|balans)|nieuw saldo',
  'loppusaldo',
  "'closing .*'$",
  'utgående (?:balans|saldo)|ub:?$|slutsaldo|ultimosaldo',
  '(?:closing|ending|final) balance|(?:balance )?carried forward|balance c/[fd]',
  'end(?:saldo|bestand)|schlusssaldo',
  'solde (?:final|de clôture)|saldo final',
]);

/** A label that can mean the closing balance, or only the net of the rows above. */
export const isBareBalance = (text: string): boolean => /^(?:saldo|balance):?$/i.test(text);

export type Label = 'total' | 'opening' | 'closing';

/** What a row calls itself, if it is one of a report's own figures. */
export function figureLabel(texts: readonly string[]): Label | undefined {
  if (texts.some((text) => OPENING.test(text))) return 'opening';
  if (texts.some((text) => CLOSING.test(text) || isBareBalance(text))) return 'closing';
  return texts.some((text) => TOTAL.test(text)) ? 'total' : undefined;
}

export interface Sides {
  readonly debit: Amount;
  readonly credit: Amount;
}

class SideTotals {
  readonly #debit = new Total();
  readonly #credit = new Total();

  add({ debit, credit }: Sides): void {
    if (debit !== '0.00') this.#debit.add(debit);
    if (credit !== '0.00') this.#credit.add(credit);
  }

  get sides(): Sides {
    return { debit: this.#debit.amount, credit: this.#credit.amount };
  }
}

/** The sums that a total row can be of: the rows since the start, the last heading, journal, account or total. */
export class RunningSums {
  readonly #since = new Map([['file', new SideTotals()]]);
  readonly #accounts = new Map<string, SideTotals>();
  readonly #openings = new SideTotals();

  add(sides: Sides, account = ''): void {
    if (!this.#accounts.has(account)) this.#accounts.set(account, new SideTotals());
    this.#accounts.get(account)?.add(sides);
    for (const totals of this.#since.values()) totals.add(sides);
  }

  /** A report may or may not count opening balances in its totals. */
  addOpening(sides: Sides): void {
    this.add(sides);
    this.#openings.add(sides);
    this.restart('opening');
  }

  #withoutOpenings(): Sides[] {
    const [all, openings] = [this.#since.get('file')?.sides, this.#openings.sides];
    if (all === undefined) return [];
    return [
      { debit: subtractAmounts(all.debit, openings.debit), credit: subtractAmounts(all.credit, openings.credit) },
    ];
  }

  restart(since: string): void {
    this.#since.set(since, new SideTotals());
  }

  #candidates(account: string | undefined): SideTotals[] {
    if (account === undefined) return [...this.#since.values()];
    const own = this.#accounts.get(account);
    return own ? [own, this.#since.get('account') ?? own] : [];
  }

  /** A spreadsheet's sum of a column of unsigned amounts counts debits and credits alike. */
  fitsBothSides(total: Amount): boolean {
    return [...this.#since.values()].some(({ sides }) => addAmounts(sides.debit, sides.credit) === total);
  }

  /** A total gives both sides, or only the net. One that names an account can also be of all that account's rows. */
  fits(total: Sides, account?: string): boolean {
    const net = absAmount(subtractAmounts(total.debit, total.credit));
    const isOneSided = total.debit === '0.00' || total.credit === '0.00';
    const sums = this.#candidates(account).map(({ sides }) => sides);
    if (account === undefined) sums.push(...this.#withoutOpenings());
    return sums.some(({ debit, credit }) => {
      if (debit === total.debit && credit === total.credit) return true;
      return isOneSided && (absAmount(subtractAmounts(debit, credit)) === net || (debit === net && credit === net));
    });
  }
}
