import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readFile, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import type { StoredToken, TokenStore } from '@crossledger/core/adapter';
import { z } from 'zod';

export function storedToken(refreshToken: string, configured: string | undefined): StoredToken {
  if (configured === undefined) return { refreshToken };
  return { refreshToken, replaces: createHash('sha256').update(configured).digest('hex').slice(0, 32) };
}

const fileSchema = z.object({
  version: z.literal(1),
  refreshToken: z.string().min(1),
  replaces: z.string().optional(),
});

function fileError(what: string, cause: unknown, hint: string): CrossledgerError {
  // A parser's message can quote the file, so only the system's code is passed on.
  const code = cause instanceof Error && 'code' in cause ? ` (${cause.code})` : '';
  return new CrossledgerError('invalid-config', `${what}${code}.`, { hint, notProcessed: true });
}

/** A token store in a file that only its owner can read. */
export function fileTokenStore(path: string): TokenStore {
  return {
    async load() {
      try {
        const { version: _, ...token } = fileSchema.parse(JSON.parse(await readFile(path, 'utf8')));
        return token;
      } catch (error) {
        if (error instanceof Error && 'code' in error && error.code === 'ENOENT') return undefined;
        const hint = 'It is damaged, closed to this user, or from a later Crossledger. Log in again to replace it.';
        throw fileError(`Cannot read the token file ${path}`, error, hint);
      }
    },
    async save(token) {
      const draft = `${path}.${randomUUID()}.tmp`;
      try {
        await mkdir(dirname(path), { recursive: true, mode: 0o700 });
        const file = await open(draft, 'wx', 0o600);
        try {
          await file.writeFile(`${JSON.stringify({ version: 1, ...token })}\n`);
          await file.sync();
        } finally {
          await file.close();
        }
        await rename(draft, path);
      } catch (error) {
        await rm(draft, { force: true }).catch(() => undefined);
        throw fileError(`Cannot write the token file ${path}`, error, 'Choose a place that you can write to.');
      }
    },
  };
}
