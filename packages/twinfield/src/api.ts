import type {
  CallOptions,
  CheckResult,
  Company,
  Invoice,
  Journal,
  PostEntry,
  PostOptions,
  PostResult,
  ReverseOptions,
  WritableLedger,
} from '@crossledger/core';
import type { XmlElement } from '@crossledger/wire';
import type { BrowseColumn, BrowseRow } from './browse/browse.js';
import type { BrowseQuery } from './browse/query.js';
import type { FinderQuery } from './client/finder.js';
import type { FixedAsset } from './dimensions/dimensions.js';
import type { MatchResult, MatchSet } from './open-items/matching.js';
import type { TwinfieldCompanyOptions, TwinfieldPostingOptions } from './options.js';

/** One login. Its companies share one token and one rate budget, and send one request at a time. */
export interface TwinfieldLogin {
  companies(options?: CallOptions): Promise<readonly Company[]>;
  /** Gives the same ledger each time for the same code and options. */
  open(company: string, options?: Omit<TwinfieldCompanyOptions, 'company'>): Twinfield;
}

/** One company's books, with what only Twinfield has. */
export interface Twinfield extends WritableLedger, TwinfieldLogin {
  post(entries: readonly PostEntry[], options?: PostOptions & TwinfieldPostingOptions): Promise<PostResult[]>;
  check(entries: readonly PostEntry[], options?: CallOptions & TwinfieldPostingOptions): Promise<CheckResult[]>;
  postInvoices(
    entries: readonly PostEntry<Invoice>[],
    options?: PostOptions & TwinfieldPostingOptions,
  ): Promise<PostResult[]>;
  reverse(id: string, options?: ReverseOptions & TwinfieldPostingOptions): Promise<PostResult>;
  /** One transaction, with its due dates. A deleted one is `void`. */
  journal(id: string, options?: CallOptions): Promise<Journal>;
  makeFinal(id: string, options?: CallOptions): Promise<void>;
  /** Deletes a provisional transaction, which frees its key. */
  delete(id: string, reason: string, options?: CallOptions): Promise<void>;
  /** Takes up to 25 sets, and gives a result for each. */
  match(sets: readonly MatchSet[], options?: CallOptions): Promise<MatchResult[]>;
  currencies(options?: CallOptions): Promise<readonly { readonly code: string; readonly name?: string }[]>;
  fixedAssets(options?: CallOptions): Promise<readonly FixedAsset[]>;
  /** Any browse, checked against its row count. */
  browse<Field extends string>(query: BrowseQuery<Field>, options?: CallOptions): Promise<BrowseRow<Field>[]>;
  browseColumns(code: string, options?: CallOptions): Promise<BrowseColumn[]>;
  /** Any Finder search, through all its pages. */
  search(query: FinderQuery, options?: CallOptions): Promise<string[][]>;
  /**
   * Sends any ProcessXml document. A refusal throws, unless some of a batch was saved: then each child has its `result`.
   * Anything but a query is never sent again after an unknown outcome.
   */
  processXml(document: string | XmlElement, options?: CallOptions): Promise<XmlElement>;
}
