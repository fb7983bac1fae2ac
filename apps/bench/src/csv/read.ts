import { openLedgerFile } from '@crossledger/files';

/** Reads a whole table as `inspect` does, and gives its number of lines and of findings. */
export async function readTable(path: string): Promise<[number, number]> {
  const file = await openLedgerFile(path);
  await file.layout();
  let lines = 0;
  for await (const journal of file.journals()) lines += journal.lines.length;
  return [lines, (await file.findings()).length];
}
