import { CrossledgerError } from '@crossledger/core';
import { z } from 'zod';

const cursorSchema = z.object({
  version: z.literal(1),
  company: z.string(),
  /** When the read began, in milliseconds since 1970. */
  time: z.int().min(0),
  /** For each period with provisional entries: a digest of its provisional sums, and one of its final sums. */
  provisional: z.record(z.string(), z.tuple([z.string(), z.string()])),
});
export type Cursor = z.output<typeof cursorSchema>;

export function writeCursor(cursor: Cursor): string {
  return Buffer.from(JSON.stringify(cursor)).toString('base64url');
}

export function readCursor(text: string, company: string): Cursor {
  try {
    return cursorSchema
      .extend({ company: z.literal(company) })
      .parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    throw new CrossledgerError('invalid-input', `The cursor is not one that Twinfield company ${company} gave.`, {
      hint: 'Call changes without a cursor to start again.',
    });
  }
}
