import type { Ledger } from '@crossledger/core';
import { hasOwnBalances } from './own-balances.js';

/**
 * A private arrangement with the package that reads files, which puts a recipe under this key. It is on `journals` and
 * not on the ledger, so a wrapper that changes the journals does not inherit it.
 */
const RECIPE: unique symbol = Symbol.for('crossledger.reopen.1');

/** How another thread can open the same books. */
export interface Recipe {
  /** The URL of a module that exports `reopen`, and what to give that. */
  readonly module: string;
  readonly source: unknown;
  readonly bytes: number;
  /** The company has no name, and asking for its currency before the journals can cost a whole pass. */
  readonly companyComesLast: boolean;
  /** Takes over what the other thread has learnt beside the journals, which saves a second pass. */
  adopt(learnt: unknown): void;
}

export interface Reopener {
  reopen(source: unknown): Promise<{ readonly ledger: Ledger; learnt(): unknown }>;
}

export function recipeOf(ledger: Ledger): Recipe | undefined {
  const journals: Ledger['journals'] & { readonly [RECIPE]?: Recipe } = ledger.journals;
  // The check against a system's own balances needs to see the journals in this thread.
  return hasOwnBalances(ledger) ? undefined : journals[RECIPE];
}
