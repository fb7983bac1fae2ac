import type { CallOptions, Ledger } from '../ledger.js';
import type { Company } from '../model/master-data.js';
import type { AdapterEvent } from './events.js';
import type { TokenStore } from './token-store.js';

/** A schema from any library that follows Standard Schema, such as zod. */
export interface OptionsSchema<Options> {
  readonly '~standard': {
    validate(value: unknown): OptionsResult<Options> | Promise<OptionsResult<Options>>;
  };
}

type OptionsResult<Options> =
  | { readonly value: Options; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: readonly unknown[] | undefined }[] };

/** What the command, the API and the worker give a connector. */
export interface ConnectorContext {
  /** The connection's name in the config. */
  readonly name: string;
  /** The config's folder, from which its relative paths start. */
  readonly folder: string;
  readonly signal: AbortSignal;
  /** The flags that say how to read files, such as `encoding`. */
  readonly fileOptions: object;
  /** For the log of requests, and to show progress. */
  onEvent(event: AdapterEvent): void;
  /** Tells the person who runs the command of something that was assumed. */
  warn(message: string): void;
  /** A place in the state for one login. All connectors share these keys, so start yours with your type. */
  tokens(key: string): TokenStore;
}

/** A person's consent in a browser, from its start to the redirect. */
export interface Login {
  /** Where the person logs in. */
  readonly url: string;
  /** Takes the redirect and stores the token. It throws `invalid-input` for a redirect of another login. */
  complete(redirectedTo: string, call: CallOptions): Promise<unknown>;
  /** What the login reaches, and the option that must still be set to one of those codes. */
  companies?(
    call: CallOptions,
  ): Promise<{ readonly companies: readonly Company[]; readonly optionToSet?: string | undefined }>;
}

/** What a check found. `summary` may go in a bug report, so it holds no name, code or amount; `details` may. */
export interface CheckOutcome {
  readonly status: 'ok' | 'failed' | 'skipped';
  readonly summary: string;
  readonly details?: readonly string[];
}

/** One thing that `crossledger doctor` tries, without writing. */
export interface Check {
  readonly name: string;
  run(): Promise<CheckOutcome>;
}

/** How a connection in the config becomes a ledger. */
export interface Connector<Options = Readonly<Record<string, unknown>>> {
  /** The connection's `type`. */
  readonly type: string;
  /** The system's name in messages. The type by default. */
  readonly title?: string;
  /** Checks the connection's other fields. Without it they are passed on as they are. */
  readonly options?: OptionsSchema<Options>;
  /** The ledger is opened anew for each job, as a file must be, which may have been replaced. */
  readonly reopens?: boolean;
  /** Which books these are, whatever the connection is called. It is stored, so it must never change or hold a secret. */
  booksId(options: Options): string | readonly (string | undefined)[];
  /** The options that change what is read of those books. A local copy that was made with others is made anew. */
  readingId?(options: Options): string;
  /** What the vendor's rate limit applies to, if that is more than these books. One worker at a time talks to it. */
  rateLimitKey?(options: Options): string;
  /** A ledger that declares writes in its capabilities must be a `WritableLedger`. */
  open(options: Options, context: ConnectorContext): Ledger | Promise<Ledger>;
  /** For `crossledger login`. The system sends the browser on to `redirectUri`, which is on loopback. */
  login?(options: Options, context: ConnectorContext & { readonly redirectUri: string }): Login | Promise<Login>;
  /** Run by `crossledger doctor`, after its own. */
  checks?(ledger: Ledger, options: Options, context: ConnectorContext): readonly Check[];
}

/**
 * Lets the command, the API and the worker use an adapter. Export the result as a module's default, and name that
 * module under `connectors` in the config.
 */
export function defineConnector<Options = Readonly<Record<string, unknown>>>(
  connector: Connector<Options>,
): Connector<Options> {
  return connector;
}
