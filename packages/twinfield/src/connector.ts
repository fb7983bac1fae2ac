import { createHash } from 'node:crypto';
import { type ConnectorContext, codeSchema, defineConnector, type TokenStore } from '@crossledger/core/adapter';
import { z } from 'zod';
import { authorizeTwinfield } from './auth/authorization.js';
import { createTwinfield, createTwinfieldLogin } from './login.js';
import { parseOptions, schemas } from './options.js';

// Only what tells the books apart is checked here. A connection has no company yet when it first logs in.
const optionsSchema = z.looseObject({
  company: codeSchema.optional(),
  /** A name for the login that the companies of one organisation share. */
  organisation: z.string().optional(),
  refreshToken: z.string().optional(),
  loginUrl: z.string().optional(),
  regime: z.string().optional(),
});
type Options = z.output<typeof optionsSchema>;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** These keys are in users' state, so their form is fixed. */
function tokenStoreOf({ organisation, refreshToken }: Options, context: ConnectorContext): TokenStore {
  if (organisation) return context.tokens(`organisation ${organisation}`);
  return context.tokens(refreshToken ? `login ${digest(refreshToken)}` : `connection ${context.name}`);
}

/** Connections of the type `twinfield`. */
export const twinfieldConnector = defineConnector<Options>({
  type: 'twinfield',
  title: 'Twinfield',
  options: optionsSchema,
  booksId: ({ company, loginUrl = '', organisation }) => [company, loginUrl, ...(organisation ? [organisation] : [])],
  readingId: ({ regime = '' }) => regime,
  // A login belongs to one organisation. Logins that the config does not tell apart are taken for one.
  rateLimitKey: ({ organisation, refreshToken = '' }) => organisation ?? digest(refreshToken),
  open(options, context) {
    const { organisation: _, ...own } = options;
    const tokenStore = tokenStoreOf(options, context);
    return createTwinfield(parseOptions(schemas.both, { ...own, tokenStore, onEvent: context.onEvent }));
  },
  login(options, context) {
    const { company, clientId, clientSecret, refreshToken, loginUrl } = options;
    const tokenStore = tokenStoreOf(options, context);
    const app = parseOptions(schemas.login, { clientId, clientSecret, refreshToken, loginUrl, tokenStore });
    const { url, complete } = authorizeTwinfield({ ...app, redirectUri: context.redirectUri });
    return {
      url,
      complete,
      async companies(call) {
        const companies = await createTwinfieldLogin(app).companies(call);
        return { companies, optionToSet: companies.some(({ code }) => code === company) ? undefined : 'company' };
      },
    };
  },
});
