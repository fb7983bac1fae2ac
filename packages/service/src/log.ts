export type Log = (level: 'info' | 'warn' | 'error', event: string, fields?: object) => void;

/** One JSON object per line. Callers pass no headers, bodies or query strings. */
export function createLog(stream: { write(text: string): unknown }): Log {
  return (level, event, fields) =>
    stream.write(`${JSON.stringify({ time: new Date().toISOString(), level, event, ...fields })}\n`);
}

export function errorFields(error: unknown): { code: string; message: string } {
  if (!(error instanceof Error)) return { code: 'internal', message: String(error) };
  return { code: 'code' in error && error.code ? String(error.code) : 'internal', message: error.message };
}
