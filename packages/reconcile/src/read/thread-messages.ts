import { CrossledgerError, type ErrorCode } from '@crossledger/core';
import type { Settings } from '../report.js';
import type { Side } from '../sides.js';
import type { Range } from './own-balances.js';
import type { Recipe } from './recipe.js';
import type { Scan } from './scan.js';

export interface Task {
  readonly side: Side;
  readonly settings: Settings;
  readonly range: Range;
}

export type ThreadData = Task & Pick<Recipe, 'module' | 'source' | 'bytes'>;

/** An error loses its class and its own fields between threads, so it is sent in parts. */
interface PackedError {
  readonly code: ErrorCode;
  readonly message: string;
  readonly details: ConstructorParameters<typeof CrossledgerError>[2];
}

export type ThreadMessage =
  | { readonly kind: 'started' }
  | { readonly kind: 'progress'; readonly lines: number }
  | { readonly kind: 'done'; readonly scan: Scan; readonly learnt: unknown }
  | { readonly kind: 'failed'; readonly error: PackedError };

export function packError({ name: _name, code, message, cause, ...details }: CrossledgerError): PackedError {
  return { code, message, details: { ...details, cause: cause instanceof Error ? cause : undefined } };
}

export const unpackError = ({ code, message, details }: PackedError): CrossledgerError =>
  new CrossledgerError(code, message, details);
