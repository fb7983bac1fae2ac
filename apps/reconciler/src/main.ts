#!/usr/bin/env node
import { run } from './cli.js';

const interrupt = new AbortController();
// The first signal lets a running `post` report what it booked. A second one ends the process at once.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupt.abort());

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`Error: cannot write the output: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : 2);
});

const { stdout, stderr, env } = process;
process.exitCode = await run(process.argv.slice(2), {
  stdout,
  stderr,
  env,
  cwd: process.cwd(),
  signal: interrupt.signal,
});
