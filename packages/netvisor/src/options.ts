import { CrossledgerError } from '@crossledger/core';
import { describeProblems, validate } from '@crossledger/core/adapter';
import { parseServerUrl, type TransportOptions, transportFields } from '@crossledger/wire';
import { z } from 'zod';
import { isSignable, type MacAlgorithm } from './auth/mac.js';

/** How to reach one company in Netvisor. */
export interface NetvisorOptions extends TransportOptions {
  /** The company's business ID, like `1234567-8`. */
  readonly organisationId: string;
  /** The API user, which someone in the company creates in Netvisor. */
  readonly customerId: string;
  readonly customerKey: string;
  /** The integrator, as issued by Visma. */
  readonly partnerId: string;
  readonly partnerKey: string;
  /** A name of your choice for the integration. */
  readonly sender: string;
  /** `production` by default. Each has credentials of its own. */
  readonly environment?: 'production' | 'test' | undefined;
  /** For a mock or a proxy, in place of `environment`. */
  readonly baseUrl?: string | undefined;
  /** `HMACSHA256` by default. */
  readonly macAlgorithm?: MacAlgorithm | undefined;
  /** Finds the party of a line through its invoice or payment, which takes further calls and rights. */
  readonly lineParties?: boolean | undefined;
  /** The product's code for a line of a neutral sales invoice that names none. */
  readonly defaultProduct?: string | undefined;
  /** For a neutral invoice without a due date, whose party has no term that Netvisor tells. */
  readonly paymentTermDays?: number | undefined;
  /** The currency of the books, which Netvisor does not tell. `EUR` by default. */
  readonly currency?: string | undefined;
  /** The language of Netvisor's own error texts. `EN` by default. */
  readonly language?: 'EN' | 'FI' | 'SE' | undefined;
}

/** Checked options, with their defaults. */
export interface Settings extends Omit<NetvisorOptions, 'environment'> {
  /** Ends in a slash. */
  readonly baseUrl: string;
  readonly currency: string;
  readonly language: NonNullable<NetvisorOptions['language']>;
  readonly timeoutMs: number;
  readonly settleMs: number;
}

const ENVIRONMENTS = { production: 'https://integration.netvisor.fi', test: 'https://isvapi.netvisor.fi' };

const signed = z
  .string()
  .min(1, { error: 'must not be empty', abort: true })
  .max(500)
  // HTTP trims a header, after which the MAC would no longer fit it.
  .refine((text) => text === text.trim(), { error: 'must not start or end with white space', abort: true })
  .refine(isSignable, 'holds a character that Netvisor cannot sign: use ASCII, or letters such as å, ä and ö');

const optionsSchema = z.strictObject({
  organisationId: signed,
  customerId: signed,
  customerKey: signed,
  partnerId: signed,
  partnerKey: signed,
  sender: signed,
  environment: z.enum(['production', 'test']).default('production'),
  baseUrl: z.string().optional(),
  macAlgorithm: z.enum(['HMACSHA256', 'SHA256']).optional(),
  lineParties: z.boolean().optional(),
  defaultProduct: z.string().min(1).optional(),
  paymentTermDays: z.int().min(0).max(3650).optional(),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, 'must be an ISO 4217 code, like EUR')
    .default('EUR'),
  language: z.enum(['EN', 'FI', 'SE']).default('EN'),
  ...transportFields,
  // Netvisor has advised waiting 360 s for an answer, so a call can run that long.
  settleMs: transportFields.settleMs.unwrap().default(360_000),
});

/** Checks the options. Its errors name the option and never the value, which may be a secret. */
export function checkOptions(options: unknown): z.output<typeof optionsSchema> {
  const checked = validate(optionsSchema, options);
  if ('problems' in checked) {
    const { problems } = checked;
    throw new CrossledgerError('invalid-config', `Bad Netvisor options: ${describeProblems(problems)}.`, {
      hint: 'Mend these options. Netvisor needs organisationId, customerId, customerKey, partnerId, partnerKey and sender.',
      problems,
      notProcessed: true,
    });
  }
  return checked.value;
}

export function parseOptions(options: NetvisorOptions): Settings {
  const checked = checkOptions(options);
  const { environment, baseUrl = ENVIRONMENTS[environment] } = checked;
  const { origin, pathname } = parseServerUrl(baseUrl, "Netvisor's baseUrl");
  return { ...checked, baseUrl: origin + (pathname.endsWith('/') ? pathname : `${pathname}/`) };
}
