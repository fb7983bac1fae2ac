import { createReadStream } from 'node:fs';
import { SaxesParser } from 'saxes';

/** The baseline for XML: saxes reads the file, and nothing is done with what it finds. */
export async function saxesPass(path: string): Promise<void> {
  const parser = new SaxesParser();
  for await (const chunk of createReadStream(path, 'utf8')) parser.write(chunk);
  parser.close();
}
