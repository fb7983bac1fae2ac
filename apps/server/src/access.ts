import { createHash, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { HttpProblem } from './problems.js';

export interface Tokens {
  readonly full: string;
  readonly readOnly: string;
}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** A page on another site can make a browser call loopback, under that site's name or with its origin. */
export function checkHostAndOrigin(allowed: readonly string[]): MiddlewareHandler {
  const names = new Set([...LOOPBACK, ...allowed.map((name) => name.toLowerCase())]);
  return ({ req }, next) => {
    const host = (req.header('host') ?? new URL(req.url).host).toLowerCase();
    if (!names.has(host.replace(/:\d+$/, ''))) {
      throw new HttpProblem(
        403,
        'wrong-host',
        'The server is not known by this name. Start it with --allow-host NAME.',
      );
    }
    const origin = req.header('origin');
    if (origin !== undefined && origin.toLowerCase().replace(/^https?:\/\//, '') !== host) {
      throw new HttpProblem(403, 'wrong-origin', 'Pages of other sites may not call this server.');
    }
    return next();
  };
}

function tokenIn(authorization = ''): string {
  const [, scheme = '', value = ''] = /^(\w+) +(\S+)$/.exec(authorization) ?? [];
  if (scheme.toLowerCase() === 'basic') return /:(.*)$/s.exec(Buffer.from(value, 'base64').toString())?.[1] ?? '';
  return scheme.toLowerCase() === 'bearer' ? value : '';
}

const hashed = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The read-only token may GET and nothing else. */
export function requireToken({ full, readOnly }: Tokens, scheme: 'Bearer' | 'Basic'): MiddlewareHandler {
  const [fullHash, readOnlyHash] = [hashed(full), hashed(readOnly)];
  return ({ req }, next) => {
    const given = hashed(tokenIn(req.header('authorization')));
    if (timingSafeEqual(given, fullHash)) return next();
    if (!timingSafeEqual(given, readOnlyHash)) {
      const headers = { 'www-authenticate': `${scheme} realm="Crossledger"` };
      throw new HttpProblem(
        401,
        'no-token',
        "Send the server's token as a Bearer token, or as the password of Basic authentication.",
        { headers },
      );
    }
    if (req.method !== 'GET' && req.method !== 'HEAD')
      throw new HttpProblem(403, 'read-only', 'This token can only read.');
    return next();
  };
}
