import { Total } from '@crossledger/core/adapter';
import { type LineEntry, type Placed, plus, type Sign, type Statement, signed } from './entries.js';

/** After this many balances in a row that follow each other, an account's column is no longer in doubt. */
const PROVING_BALANCES = 100;

/** Lines that stand as one entry at `position`. */
interface Fold {
  readonly position: number;
  readonly total: Total;
  count: number;
}

/** An account's lines since the last statement, or since a balance that did not follow. */
interface Run {
  last: LineEntry;
  length: number;
  sign?: Sign;
  fold?: Fold;
}

function follows(above: LineEntry, { amount, balance }: LineEntry, sign: Sign): boolean {
  if (above.balance === undefined || balance === undefined || amount === undefined) return false;
  const isOnSameSide = above.balance.startsWith('-') === balance.startsWith('-');
  return isOnSameSide && plus(above.balance, signed(amount, sign)) === balance;
}

/** The rows that balances are checked against. Lines of which only the sum matters are folded into one, to save memory. */
export class PlacedRows {
  readonly #placed: Placed[] = [];
  readonly #runs = new Map<string, Run>();
  readonly #hasBalanceColumn: boolean;

  constructor(hasBalanceColumn: boolean) {
    this.#hasBalanceColumn = hasBalanceColumn;
  }

  #goesOn(run: Run, entry: LineEntry): boolean {
    if (!this.#hasBalanceColumn) return true;
    run.sign ??= follows(run.last, entry, 1) ? 1 : -1;
    return follows(run.last, entry, run.sign);
  }

  #end({ fold, last }: Run): void {
    if (fold === undefined) return;
    const entry = { ...last, amount: fold.total.amount, count: fold.count };
    this.#placed[fold.position] = { account: last.account, entry };
  }

  addLine(entry: LineEntry): void {
    const { account, amount = '0.00' } = entry;
    const run = this.#runs.get(account);
    if (run === undefined || !this.#goesOn(run, entry)) {
      if (run) this.#end(run);
      this.#runs.set(account, { last: entry, length: 0 });
      this.#placed.push({ account, entry });
      return;
    }
    run.last = entry;
    if (amount !== '0.00') run.length++;
    if (run.fold === undefined) {
      const position = this.#placed.push({ account, entry }) - 1;
      if (this.#hasBalanceColumn && run.length < PROVING_BALANCES) return;
      run.fold = { position, total: new Total(), count: 0 };
    }
    run.fold.total.add(amount);
    run.fold.count++;
  }

  addStatement(account: string, entry: Statement): void {
    this.all().push({ account, entry });
  }

  addAtStart(account: string, entry: Statement): void {
    this.all().unshift({ account, entry });
  }

  all(): Placed[] {
    for (const run of this.#runs.values()) this.#end(run);
    this.#runs.clear();
    return this.#placed;
  }
}
