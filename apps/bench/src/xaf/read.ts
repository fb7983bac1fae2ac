import { openLedgerFile } from '@crossledger/files';

/** Reads a whole file, and gives its number of lines and of findings. */
export async function readFile(path: string): Promise<[number, number]> {
  const file = await openLedgerFile(path);
  let lines = 0;
  for await (const journal of file.journals()) lines += journal.lines.length;
  return [lines, (await file.findings()).length];
}
