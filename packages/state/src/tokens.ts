import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from 'node:crypto';
import { CrossledgerError } from '@crossledger/core';
import type { StoredToken, TokenStore } from '@crossledger/core/adapter';
import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from './database.js';
import { parseStored } from './stored-json.js';

const SEALED = 'aes1:';
const [SALT, NONCE, TAG] = [16, 12, 16];

const tokenSchema = z.looseObject({ refreshToken: z.string(), replaces: z.string().optional() });
const parseToken = (text: string): StoredToken => parseStored(tokenSchema, text, 'token');

const keyProblem = (message: string): CrossledgerError =>
  new CrossledgerError('invalid-config', message, {
    hint: 'Set CROSSLEDGER_KEY to the same secret, of 16 characters or more, on every machine.',
  });

/** AES-256-GCM under a key from scrypt. The name is authenticated too, so a token cannot be moved to another. */
function seal(text: string, secret: string, name: string): string {
  const [salt, nonce] = [randomBytes(SALT), randomBytes(NONCE)];
  const cipher = createCipheriv('aes-256-gcm', scryptSync(secret, salt, 32), nonce).setAAD(Buffer.from(name));
  const body = Buffer.concat([cipher.update(text), cipher.final()]);
  return SEALED + Buffer.concat([salt, nonce, cipher.getAuthTag(), body]).toString('base64');
}

function unseal(value: string, secret: string, name: string): string {
  const bytes = Buffer.from(value.slice(SEALED.length), 'base64');
  try {
    const cipher = createDecipheriv(
      'aes-256-gcm',
      scryptSync(secret, bytes.subarray(0, SALT), 32),
      bytes.subarray(SALT, SALT + NONCE),
    );
    cipher.setAAD(Buffer.from(name)).setAuthTag(bytes.subarray(SALT + NONCE, SALT + NONCE + TAG));
    return Buffer.concat([cipher.update(bytes.subarray(SALT + NONCE + TAG)), cipher.final()]).toString();
  } catch {
    throw keyProblem(`The token of ${name} was encrypted with another key, or with one that is not set.`);
  }
}

export function tokenStore(database: Database, secret: string | undefined, name: string): TokenStore {
  // Also asked before loading, since a refresh whose new token cannot be saved can lose the login.
  const checkKey = (): void => {
    if (secret === undefined ? database.isPostgres : secret.length < 16)
      throw keyProblem('Tokens need a key to be encrypted with.');
  };
  async function save(token: StoredToken): Promise<void> {
    checkKey();
    const value = secret === undefined ? JSON.stringify(token) : seal(JSON.stringify(token), secret, name);
    await database.run((db) =>
      db
        .insertInto('tokens')
        .values({ name, value })
        .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
        .execute(),
    );
  }
  return {
    save,
    async load() {
      checkKey();
      const row = await database.run((db) =>
        db.selectFrom('tokens').select('value').where('name', '=', name).executeTakeFirst(),
      );
      if (row === undefined) return undefined;
      if (row.value.startsWith(SEALED)) return parseToken(unseal(row.value, secret ?? '', name));
      return parseToken(row.value);
    },
  };
}

/** Encrypts the tokens that were stored before there was a key, and leaves no clear copy in SQLite's files. */
export async function sealClearTokens(database: Database, secret: string): Promise<void> {
  const clear = await database.run((db) =>
    db.selectFrom('tokens').selectAll().where('value', 'not like', `${SEALED}%`).execute(),
  );
  if (clear.length === 0 || secret.length < 16) return;
  for (const { name, value } of clear) await tokenStore(database, secret, name).save(parseToken(value));
  for (const statement of ['vacuum', 'pragma wal_checkpoint(truncate)'])
    await database.run((db) => sql.raw(statement).execute(db));
}
