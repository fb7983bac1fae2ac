import { createReadStream, createWriteStream } from 'node:fs';
import { createInterface } from 'node:readline';

/** The baseline: every line of both files is parsed, and nothing is kept. */
export async function parseLines(...paths: string[]): Promise<void> {
  for (const path of paths)
    for await (const line of createInterface({ input: createReadStream(path) })) JSON.parse(line);
}

/** The whole command, from loading its modules to the last byte of its output. Gives the exit code. */
export async function runCommand(output: string, ...args: string[]): Promise<number> {
  const { run } = await import('@crossledger/reconciler/dist/cli.js');
  const stdout = createWriteStream(output);
  const code = await run(args, {
    stdout,
    stderr: process.stderr,
    cwd: process.cwd(),
    env: process.env,
    signal: new AbortController().signal,
  });
  await new Promise((done) => stdout.end(done));
  return code;
}
