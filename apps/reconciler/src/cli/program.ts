import { VERSION } from '@crossledger/service/version';
import { Command } from 'commander';
import type { Io } from '../io.js';
import type { Start } from './arguments.js';
import { defineCopyCommands } from './copy-commands.js';
import { defineLedgerCommands } from './ledger-commands.js';
import { defineServiceCommands } from './service-commands.js';
import { defineSetUpCommands } from './set-up-commands.js';

/** Every command and flag. */
export function createProgram(io: Io, start: Start): Command {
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
  defineLedgerCommands(program, start);
  defineCopyCommands(program, start);
  defineServiceCommands(program, start);
  defineSetUpCommands(program, start);
  return program;
}
