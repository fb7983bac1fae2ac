import { type Amount, addAmounts, type CalendarDate, sumAmounts } from '@crossledger/core';
import { badFile, option, quoted } from '../refusals.js';
import { type AccountSigns, balancesWith, type Nets, provenSigns, signsThatBalance } from './account-sides.js';
import type { Posting } from './voucher.js';

const MOST_JOURNALS = 2000;
/** An account that comes late in a long file still has this many journals to show its side. */
const JOURNALS_PER_ACCOUNT = 5;
/** One journal that a turned sign would mend is a slip, unless it is this much of the file. */
const LEAST_SHARE = 0.1;

interface Sums {
  readonly line: number;
  readonly amounts: Map<string, Amount>;
}

/** Finds a column of amounts in which plus is each account's usual side, so that both sales and cash grow with a plus. */
export class NaturalSigns {
  readonly #whole: Nets[] = [];
  readonly #broken: Nets[] = [];
  readonly #ofRareAccounts: Nets[] = [];
  readonly #uses = new Map<string, number>();
  /** Rows without a number that do not balance may be scattered, so they count per day. */
  readonly #days = new Map<CalendarDate | undefined, Sums>();
  #count = 0;

  /** Takes the postings under one number. */
  add(postings: readonly Posting[]): void {
    const first = postings[0]?.voucher;
    const isLoose = !first?.number && sumAmounts(postings.flatMap(({ line }) => line?.amount ?? [])) !== '0.00';
    const start = (): Sums => ({ line: first?.line ?? 0, amounts: new Map() });
    const sums = (isLoose ? this.#days.get(first?.date) : undefined) ?? start();
    for (const { line } of postings)
      if (line) sums.amounts.set(line.account, addAmounts(sums.amounts.get(line.account) ?? '0.00', line.amount));
    if (isLoose) this.#days.set(first?.date, sums);
    else this.#keep(sums);
  }

  #keep({ line, amounts }: Sums): void {
    this.#count++;
    let isOfRareAccount = false;
    for (const [account, amount] of amounts) {
      const uses = (this.#uses.get(account) ?? 0) + (amount === '0.00' ? 0 : 1);
      this.#uses.set(account, uses);
      isOfRareAccount ||= amount !== '0.00' && uses <= JOURNALS_PER_ACCOUNT;
    }
    const sample = sumAmounts([...amounts.values()]) === '0.00' ? this.#whole : this.#broken;
    if (sample.length >= MOST_JOURNALS && !isOfRareAccount) return;
    const nets = [...amounts].map(([account, amount]) => [account, Number(amount)] as const);
    const list = sample.length < MOST_JOURNALS ? sample : this.#ofRareAccounts;
    list.push({ line, nets: nets.filter(([, net]) => net !== 0) });
  }

  end(): void {
    for (const sums of this.#days.values()) this.#keep(sums);
    this.#days.clear();
  }

  get allBalance(): boolean {
    return this.#broken.length === 0;
  }

  /** Nothing where the journals do not suggest such signs. */
  refusal(name: string): Error | undefined {
    const [whole, broken] = [this.#whole, this.#broken];
    if (this.allBalance) return undefined;
    const signs = signsThatBalance([...broken, ...whole].sort((a, b) => a.nets.length - b.nets.length));
    const balances = (journal: Nets): boolean => balancesWith(journal, (account) => signs.get(account));
    const mended = broken.filter(balances);
    const spoilt = whole.filter((journal) => !balances(journal));
    const [example] = mended;
    const isSlip = mended.length === 1 && this.#count * LEAST_SHARE > 1;
    if (example === undefined || isSlip || mended.length * 2 < broken.length || spoilt.length * 2 >= mended.length)
      return undefined;

    const accounts = example.nets.map(([account]) => account);
    const [one = '', other = ''] = [1, -1].map((sign) => accounts.find((account) => signs.get(account) === sign));
    return badFile(
      `${name}, line ${example.line}: the journals balance only if plus is debit on some accounts and credit on others, such as ${quoted(one)} and ${quoted(other)}. Plus seems to be each account's usual side, and the file does not say which side that is.`,
      `Export it with debit and credit columns, or name a column of sides with --column side=HEADER. If plus does mean one side throughout, say so with ${option('plus', 'debit or credit')}.`,
    );
  }

  proven(accountNames: ReadonlyMap<string, string>): AccountSigns | undefined {
    const names = new Map([...this.#uses.keys()].map((account) => [account, accountNames.get(account) ?? account]));
    return provenSigns([...this.#broken, ...this.#whole, ...this.#ofRareAccounts], names);
  }
}
