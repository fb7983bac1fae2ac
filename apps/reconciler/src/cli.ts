import { CommanderError } from 'commander';
import { fileOptionsOf } from './cli/arguments.js';
import { createProgram } from './cli/program.js';
import { dataPath, type Io } from './context.js';
import { Memory } from './memory.js';
import { describeError } from './terminal/errors.js';

/** Runs the `crossledger` command and gives its exit code. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  let exitCode = 0;
  const program = createProgram(io, async (command) => {
    const settings = { ...io, ...program.opts() };
    const memory = new Memory(io, dataPath(settings, 'state.db'));
    exitCode = await command({ ...settings, memory, fileOptions: fileOptionsOf(chosen) }).finally(() => memory.close());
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
