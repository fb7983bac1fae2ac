import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse';

/** The baseline for CSV: csv-parse reads the file, and its records are only counted. */
export async function parsePass(path: string): Promise<number> {
  let records = 0;
  const parser = parse().on('data', () => records++);
  await pipeline(createReadStream(path), parser);
  return records;
}
