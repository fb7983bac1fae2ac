import type { TwinfieldClient } from './client/client.js';
import type { Directory } from './directory.js';
import type { TwinfieldCompanyOptions } from './options.js';

/** What the parts of the adapter know about one company. */
export interface Books {
  readonly client: TwinfieldClient;
  readonly directory: Directory;
  readonly settings: TwinfieldCompanyOptions;
}
