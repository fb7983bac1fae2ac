import { CrossledgerError } from '@crossledger/core';
import { parseServerUrl } from '@crossledger/wire';

const CONNECT_PATH = '/auth/authentication/connect/';

/** The base of the OAuth endpoints, ending in a slash. `loginUrl` is a server's root or that base itself. */
export function loginBase(loginUrl = 'https://login.twinfield.com'): string {
  const { origin, pathname } = parseServerUrl(loginUrl, "Twinfield's loginUrl");
  const path = pathname.replace(/\/+$/, '');
  if (path.endsWith('/connect')) return `${origin}${path}/`;
  return origin + path.replace(/\/auth(\/authentication)?$/, '') + CONNECT_PATH;
}

/** Checks the cluster that a token is about to be sent to, and gives it without a final slash. */
export function trustedCluster(claim: string, loginUrl: string | undefined): string {
  const url = URL.canParse(claim) ? new URL(claim) : undefined;
  const twinfield = url?.protocol === 'https:' && url.port === '' && url.hostname.endsWith('.twinfield.com');
  const chosen = loginUrl !== undefined && url?.origin === new URL(loginUrl).origin;
  if (url === undefined || !(twinfield || chosen) || url.username || url.password) {
    const message = `The login server named ${url?.origin ?? 'no address'} as the cluster, and no token was sent there.`;
    throw new CrossledgerError('bad-response', message, {
      hint: 'A cluster must be an HTTPS address under twinfield.com, or have the origin of loginUrl.',
      notProcessed: true,
    });
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}
