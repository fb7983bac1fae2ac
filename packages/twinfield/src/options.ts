import { CrossledgerError } from '@crossledger/core';
import { codeSchema, describeProblems, type TokenStore, validate } from '@crossledger/core/adapter';
import { type TransportOptions, transportFields, withMethods } from '@crossledger/wire';
import { z } from 'zod';

/** The app that you registered with Twinfield. */
export interface TwinfieldAppOptions extends TransportOptions {
  readonly clientId: string;
  readonly clientSecret: string;
  /** For a mock or a proxy. Tokens go only to this origin and to Twinfield's own clusters. */
  readonly loginUrl?: string | undefined;
}

/** One user's consent in one organisation. */
export interface TwinfieldLoginOptions extends TwinfieldAppOptions {
  /** It may be left out when `tokenStore` has one. */
  readonly refreshToken?: string | undefined;
  /** Keeps the refresh token when Twinfield hands out a new one. */
  readonly tokenStore?: TokenStore | undefined;
}

/** What can be set for a company, and again for each call that posts. */
export interface TwinfieldPostingOptions {
  /** For an entry without a `status`. `provisional` by default, since that can still be deleted. */
  readonly defaultStatus?: 'provisional' | 'final' | undefined;
  /** `next-open` keeps the date and books in the first open period after the closed one. `refuse` by default. */
  readonly closedPeriod?: 'refuse' | 'next-open' | undefined;
  /** Twinfield refuses an invoice number that it has seen before, unless this says `allow`. */
  readonly repeatedInvoiceNumber?: 'refuse' | 'allow' | undefined;
}

export interface TwinfieldCompanyOptions extends TwinfieldPostingOptions {
  /** The company's code, which Twinfield also calls office or administration. */
  readonly company: string;
  /** Reads the generic entries and those of this regime. By default, the entries of all regimes. */
  readonly regime?: 'Generic' | 'Fiscal' | 'Commercial' | 'Economic' | undefined;
  /** Where the posting marker goes. `freetext1` by default, and a line's description where a daybook refuses that. */
  readonly markerField?: 'freetext1' | 'freetext2' | 'freetext3' | 'description' | undefined;
  /** For entries that name no daybook. Needed only where the company has several of a kind. */
  readonly daybooks?:
    | Readonly<Partial<Record<'general' | 'sales' | 'purchase' | 'bank' | 'cash', string | undefined>>>
    | undefined;
  /** By bank or cash daybook, the account that it books to. By default, the account that its entries share. */
  readonly bankAccounts?: Readonly<Record<string, string>> | undefined;
  /** By VAT code for sales within the EU, what is supplied under it. Twinfield refuses such a line without that. */
  readonly intraEuVatCodes?: Readonly<Record<string, 'goods' | 'services'>> | undefined;
}

export interface TwinfieldOptions extends TwinfieldLoginOptions, TwinfieldCompanyOptions {}

export const NO_CLIENT_CREDENTIALS =
  'Twinfield has no client credentials grant. A person consents once, with `crossledger login NAME` or authorizeTwinfield, and that gives a refresh token.';

const secret = z.string().trim().min(1, 'must not be empty').max(10_000);
const app = { clientId: secret, clientSecret: secret, loginUrl: z.string().optional(), ...transportFields };
const login = { ...app, refreshToken: secret.optional(), tokenStore: withMethods<TokenStore>('load', 'save') };
const posting = {
  defaultStatus: z.enum(['provisional', 'final']).optional(),
  closedPeriod: z.enum(['refuse', 'next-open']).optional(),
  repeatedInvoiceNumber: z.enum(['refuse', 'allow']).optional(),
};
const company = {
  ...posting,
  company: codeSchema.max(16),
  regime: z.enum(['Generic', 'Fiscal', 'Commercial', 'Economic']).optional(),
  markerField: z.enum(['freetext1', 'freetext2', 'freetext3', 'description']).optional(),
  daybooks: z.partialRecord(z.enum(['general', 'sales', 'purchase', 'bank', 'cash']), codeSchema.optional()).optional(),
  bankAccounts: z.record(z.string(), codeSchema).optional(),
  intraEuVatCodes: z.record(z.string(), z.enum(['goods', 'services'])).optional(),
};

export const schemas = {
  authorization: z.strictObject({ ...login, redirectUri: z.url() }),
  login: z.strictObject(login),
  company: z.strictObject(company),
  both: z.strictObject({ ...login, ...company }),
  call: z.object(posting),
};

export type LoginSettings = z.output<typeof schemas.login>;

/** Checks options. Its errors name the option and never the value, which may be a secret. */
export function parseOptions<T>(schema: z.ZodType<T>, options: unknown): T {
  const checked = validate(schema, options);
  if ('value' in checked) return checked.value;
  const { problems } = checked;
  const givenNames = typeof options === 'object' && options !== null ? Object.keys(options) : [];
  const asksForGrant = givenNames.some((name) => /^grant/i.test(name));
  throw new CrossledgerError('invalid-config', `Bad Twinfield options: ${describeProblems(problems)}.`, {
    hint: asksForGrant
      ? NO_CLIENT_CREDENTIALS
      : 'Mend these options. Twinfield needs company, clientId, clientSecret and refreshToken.',
    problems,
    notProcessed: true,
  });
}
