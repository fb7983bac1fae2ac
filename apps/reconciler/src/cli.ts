import { lines } from '@crossledger/reports/internal/text';
import { dataPath, type Listener } from '@crossledger/service/context';
import { LazyState } from '@crossledger/service/lazy-state';
import { CommanderError } from 'commander';
import { fileOptionsOf } from './cli/file-options.js';
import { createProgram } from './cli/program.js';
import type { Io } from './io.js';
import { describeError } from './terminal/errors.js';
import { showProgress } from './terminal/progress.js';

/** Runs the `crossledger` command and gives its exit code. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  let exitCode = 0;
  const program = createProgram(io, async (command) => {
    const settings = { ...io, ...program.opts() };
    const listener: Listener = {
      tell: (line) => io.stderr.write(lines([line])),
      progress: (text) => showProgress(io, text),
    };
    const state = new LazyState(dataPath(settings, 'state.db'), io.env, listener.tell);
    const sideOptions = { left: fileOptionsOf(chosen, 'left'), right: fileOptionsOf(chosen, 'right') };
    const context = { ...settings, listener, state, fileOptions: fileOptionsOf(chosen), sideOptions };
    exitCode = await command(context).finally(() => state.close());
  });
  let chosen = program;
  program.hook('preAction', (_, command) => {
    chosen = command;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    io.stderr.write(describeError(error, io));
    return 2;
  }
}
