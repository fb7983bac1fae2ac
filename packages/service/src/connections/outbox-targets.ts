import { CrossledgerError } from '@crossledger/core';
import type { Config } from '../config/config.js';
import type { Context } from '../context.js';
import { booksOf } from './settings.js';

interface Target {
  readonly name: string;
  readonly books: string;
}

/** The connection that now stands for the books that entries were added for, also after it was renamed. */
export function connectionFor(context: Context, config: Config, { name, books }: Target): string | undefined {
  return [name, ...config.connections.keys()].find((candidate) => {
    try {
      return config.connections.has(candidate) && booksOf(context, config, candidate) === books;
    } catch {
      // Its variables are not set here, so it cannot send either.
      return false;
    }
  });
}

export function stranded({ name, books }: Target): CrossledgerError {
  const message = `The outbox has entries for ${name}, and no usable connection stands for those books now: ${books}.`;
  const hint = 'Restore that connection in the config until they are sent, or drop them.';
  return new CrossledgerError('invalid-config', `${message} ${hint}`);
}
