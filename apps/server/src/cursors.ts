import type { z } from 'zod';
import { HttpProblem } from './problems.js';

export const PAGE_SIZE = 1000;
export const LARGEST_PAGE = 10_000;

export const encodeCursor = (value: unknown): string => Buffer.from(JSON.stringify(value)).toString('base64url');

export function decodeCursor<T>(text: string, schema: z.ZodType<T>): T {
  try {
    return schema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    throw new HttpProblem(400, 'bad-cursor', 'The cursor is not one that this route gave.');
  }
}
