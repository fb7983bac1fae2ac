import { Command, CommanderError } from 'commander';
import { fileOptionsOf, type Start } from './cli/arguments.js';
import { defineCopyCommands } from './cli/copy-commands.js';
import { defineLedgerCommands } from './cli/ledger-commands.js';
import { defineServiceCommands } from './cli/service-commands.js';
import { defineSetUpCommands } from './cli/set-up-commands.js';
import { dataPath, type Io } from './context.js';
import { Memory } from './memory.js';
import { describeError } from './terminal/errors.js';
import { VERSION } from './version.js';

/** Runs the `crossledger` command and gives its exit code. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  const program = new Command('crossledger')
    .description(
      "Compares and moves books between Twinfield, Netvisor and ledger files.\nA source is a connection's name or a file's path.",
    )
    .version(VERSION)
    .option('--config <file>', 'the file with connections (default: crossledger.config.json)')
    .option('--data-dir <folder>', 'the folder for the state and the local copy (default: .crossledger)')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) })
    .showHelpAfterError('Add --help to see how the command is used.')
    .exitOverride();

  let exitCode = 0;
  let chosen = program;
  program.hook('preAction', (_, command) => {
    chosen = command;
  });
  const start: Start = async (command) => {
    const settings = { ...io, ...program.opts() };
    const memory = new Memory(io, dataPath(settings, 'state.db'));
    exitCode = await command({ ...settings, memory, fileOptions: fileOptionsOf(chosen) }).finally(() => memory.close());
  };
  defineLedgerCommands(program, start);
  defineCopyCommands(program, start);
  defineServiceCommands(program, start);
  defineSetUpCommands(program, start);
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    io.stderr.write(describeError(error, io));
    return 2;
  }
}
