import { CrossledgerError } from '@crossledger/core';
import { isSignable } from './mac.js';

export type Query = Readonly<Record<string, string | undefined>>;

export interface ResourceUrl {
  /** Netvisor checks the MAC against the unescaped query. */
  readonly signed: string;
  readonly sent: string;
}

// Commas and colons stay literal, so that a list or a time reads the same escaped and unescaped.
function escapeValue(value: string): string {
  return encodeURIComponent(value).replaceAll('%2C', ',').replaceAll('%3A', ':');
}

/** Both spellings of a call's address. Parameters keep their order, and those without a value are left out. */
export function resourceUrl(baseUrl: string, resource: string, query: Query = {}): ResourceUrl {
  const pairs = Object.entries(query).filter((pair): pair is [string, string] => pair[1] !== undefined);
  for (const [name, value] of pairs) {
    if (isSignable(value) && !/[&+%#=]/.test(value)) continue;
    throw new CrossledgerError('invalid-input', `The value for ${name} holds a character that Netvisor cannot sign.`, {
      hint: 'Leave out & + % # = and any letter outside Western European alphabets.',
      notProcessed: true,
    });
  }
  const spell = (write: (value: string) => string): string =>
    `${baseUrl}${resource}.nv${pairs.map(([name, value], i) => `${i ? '&' : '?'}${name}=${write(value)}`).join('')}`;
  return { signed: spell((value) => value), sent: spell(escapeValue) };
}
