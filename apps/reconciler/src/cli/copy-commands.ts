import { type Command, Option } from 'commander';
import { SQL_FORMATS } from '../commands/export-choices.js';
import { type Start, wholeNumber } from './arguments.js';

/** The commands around the local copy. */
export function defineCopyCommands(program: Command, start: Start): void {
  program
    .command('sync')
    .description('bring the local Parquet copy of connections up to date')
    .argument('[name...]', 'all connections by default')
    .option('--full', 'read everything again')
    .option('--json', 'print JSON')
    .action((names, options) =>
      start(async (context) => (await import('../commands/sync.js')).sync(context, names, options)),
    );

  program
    .command('sql')
    .description('run one SELECT over the local copies; try "FROM trial_balance" or "FROM catalogue"')
    .argument('<query>')
    .addOption(new Option('--format <format>', 'by default the extension of --out, else table').choices(SQL_FORMATS))
    .option('--out <file>', 'write to this file, not to standard output')
    .option(
      '--file <name=path>',
      'a CSV, XLSX or JSON file as a table; can be repeated',
      (one, earlier: string[] = []) => [...earlier, one],
    )
    .option('--nest', 'in JSON, make an object of aliases such as "party.name"')
    .option('--root <name>', 'in JSON, put the rows under this name')
    .addOption(new Option('--nulls <choice>', 'in JSON (default: keep)').choices(['keep', 'omit']))
    .option('--timeout <seconds>', 'how long the query may work (default: 60)', wholeNumber)
    .option('--memory <megabytes>', 'how much memory it may use (default: 768)', wholeNumber)
    .action((query, options) =>
      start(async (context) => (await import('../commands/sql.js')).sql(context, query, options)),
    );
}
