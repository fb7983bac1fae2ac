import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { ENTITIES, FORMATS } from './commands/export-choices.js';
import type { Context, ExitCode, Io } from './context.js';
import { describeError } from './terminal/errors.js';
import { VERSION } from './version.js';

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return Number(text);
}

function date(text: string): string {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(text)) {
    throw new InvalidArgumentError('Give a date as YYYY-MM-DD.');
  }
  return text;
}

function withRange(command: Command): Command {
  return command
    .option('--from <date>', 'first journal date, as YYYY-MM-DD', date)
    .option('--to <date>', 'last journal date, as YYYY-MM-DD', date);
}

/** Each command's code is imported when it runs, so that start-up loads only what is needed. */
function defineCommands(
  program: Command,
  start: (command: (context: Context) => Promise<ExitCode>) => Promise<void>,
): void {
  program
    .command('demo')
    .description('post a year of books to both mock ERPs, plant differences, and find them')
    .action(() => start(async (context) => (await import('./commands/demo.js')).demo(context)));

  program
    .command('mock')
    .description('serve mock Twinfield and Netvisor on loopback until interrupted')
    .option('--port <number>', 'port to listen on; 0 takes a free one', port, 0)
    .option('--write-config <file>', 'write a config with the connections "twinfield" and "netvisor"')
    .option('--master-data <source>', "start with empty books that have this source's accounts and other codes")
    .option('--credits <number>', "Twinfield's rate limit per minute; a new client has 25", wholeNumber)
    .option('--faults <seed>', 'give one request in ten a fault, the same ones for the same seed', wholeNumber)
    .action((options) => start(async (context) => (await import('./commands/mock.js')).mock(context, options)));

  program
    .command('login')
    .description("give a Twinfield connection its refresh token, by a person's consent in the browser")
    .argument('<name>')
    .option('--port <number>', 'loopback port of the redirect address that is registered with Twinfield', port, 8976)
    .action((name, options) =>
      start(async (context) => (await import('./commands/login.js')).login(context, name, options)),
    );

  program
    .command('doctor')
    .description('check a connection, its rights and our assumptions about it, without writing anything')
    .argument('<name>')
    .option('--json', 'print the report as JSON')
    .option('--out <file>', 'save a report without secrets, names or amounts')
    .action((name, options) =>
      start(async (context) => (await import('./commands/doctor.js')).doctor(context, name, options)),
    );

  withRange(program.command('inspect'))
    .description('count a ledger and list its inconsistencies')
    .argument('<source>')
    .option('--json', 'print JSON')
    .action((source, options) =>
      start(async (context) => (await import('./commands/inspect.js')).inspect(context, source, options)),
    );

  const exporting = withRange(program.command('export'));
  exporting
    .description('write journals, lines or master data')
    .argument('<source>')
    .addArgument(exporting.createArgument('<entity>', 'what to write').choices(ENTITIES))
    .addOption(new Option('--format <format>', 'by default the extension of --out, else ndjson').choices(FORMATS))
    .option('--out <file>', 'write to this file, not to standard output')
    .action((source, entity, options) =>
      start(async (context) => (await import('./commands/export.js')).exportEntity(context, source, entity, options)),
    );

  withRange(program.command('post'))
    .description("post a source's journals to a connection, each once, however often it is run")
    .argument('<source>')
    .argument('<target>')
    .option('--dry-run', 'check everything and post nothing')
    .option('--key-prefix <text>', 'set these journals apart from those of another source with the same ids')
    .option('--json', 'print JSON')
    .action((source, target, options) =>
      start(async (context) => (await import('./commands/post.js')).post(context, source, target, options)),
    );

  withRange(program.command('reconcile'))
    .description('compare two ledgers')
    .argument('<left>')
    .argument('<right>')
    .option('--json', 'print the report as JSON')
    .option('--out <file>', 'also write the report to this JSON file')
    .action((left, right, options) =>
      start(async (context) =>
        (await import('./commands/reconcile.js')).reconcileSources(context, left, right, options),
      ),
    );
}

/** Runs the `crossledger` command and gives its exit code. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  const program = new Command('crossledger')
    .description(
      "Compares and moves books between Twinfield, Netvisor and ledger files.\nA source is a connection's name or a file's path.",
    )
    .version(VERSION)
    .option('--config <file>', 'the file with connections (default: crossledger.config.json)')
    .option('--data-dir <folder>', 'the folder for tokens and other state (default: .crossledger)')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) })
    .showHelpAfterError('Add --help to see how the command is used.')
    .exitOverride();

  let exitCode = 0;
  defineCommands(program, async (command) => {
    exitCode = await command({ ...io, ...program.opts() });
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
