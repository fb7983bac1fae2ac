import type { Io } from './context.js';

export type Log = (level: 'info' | 'warn' | 'error', event: string, fields?: object) => void;

/** One JSON object per line on standard error. Callers pass no headers, bodies or query strings. */
export function createLog({ stderr }: Pick<Io, 'stderr'>): Log {
  return (level, event, fields) =>
    stderr.write(`${JSON.stringify({ time: new Date().toISOString(), level, event, ...fields })}\n`);
}

export function errorFields(error: unknown): { code: string; message: string } {
  const { code = 'internal', message = String(error) } = Object(error);
  return { code, message };
}
