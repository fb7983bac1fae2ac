import { ENTITIES } from '@crossledger/service/exports/entities';
import { Argument, type Command, Option } from 'commander';
import { FORMATS } from '../commands/export-choices.js';
import { amount, type Start, wholeNumber, withRange } from './arguments.js';
import { withFileOptions, withSidedFileOptions } from './file-options.js';

const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

const codes = (list: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...list.split(',').flatMap((code) => code.trim() || []),
];

/** The commands that read or move books. */
export function defineLedgerCommands(program: Command, start: Start): void {
  const reading = (name: string): Command => withFileOptions(withRange(program.command(name)));
  const comparing = (name: string): Command => withSidedFileOptions(withRange(program.command(name)));

  comparing('reconcile')
    .description('compare ledgers with the first, and explain every difference')
    .argument('<left>')
    .argument('<right...>')
    .option('--map <file>', "the left ledger's codes in those of the right, as CSV, XLSX or JSON; auto drafts them")
    .option('--window <days>', 'how far apart entries can be paired on content alone (default: 5)', wholeNumber)
    .option('--tolerance <amount>', 'the difference per account in a pair that counts as agreement', amount)
    .option('--tolerance-total <amount>', 'the most that --tolerance may absorb in all', amount)
    .option('--date-tolerance <days>', 'the days between a pair that count as agreement, within a year', wholeNumber)
    .option('--brought-forward', 'also compare the balances on the day before --from')
    .addOption(new Option('--movements-only', 'leave the opening and closing balances out').conflicts('broughtForward'))
    .addOption(
      new Option('--gross <side>', 'take the stated tax out of the lines of that side').choices(['left', 'right']),
    )
    .option('--account <left[=right]>', 'compare only the lines on this account; repeatable', repeated)
    .option('--mirror', "the right side's signs are the opposite of the left's, as between two companies")
    .option('--currency <code>', 'compare in this currency, through the foreign amounts of a side kept in another')
    .option('--equity <accounts>', 'the equity accounts that a year may be closed to, with commas between', codes)
    .option('--ignore-findings', 'give a verdict although a file misses its own totals')
    .option('--cached', 'read connections from their local copy')
    .option('--save', 'keep the run for review in the web app, and say what is new since the last one')
    .option('--json', 'print the report as JSON')
    .option('--out <file>', 'also write the report: .json, .csv, .xlsx or .html')
    .action((left, others, options) =>
      start(async (context) => (await import('../commands/reconcile.js')).reconcile(context, left, others, options)),
    );

  comparing('map')
    .description("draft a mapping from the left ledger's codes to those of the right")
    .argument('<left>')
    .argument('<right>')
    .option('--json', 'write JSON, not CSV')
    .option('--out <file>', 'write to this new file: .csv, .xlsx or .json')
    .action((left, right, options) =>
      start(async (context) => (await import('../commands/map.js')).map(context, left, right, options)),
    );

  reading('inspect')
    .description('count a ledger, list its inconsistencies, and show how a table was understood')
    .argument('<source>')
    .option('--json', 'print JSON')
    .action((source, options) =>
      start(async (context) => (await import('../commands/inspect.js')).inspect(context, source, options)),
    );

  reading('export')
    .description('write journals, lines or master data')
    .argument('<source>')
    .addArgument(new Argument('<entity>', 'what to write').choices(ENTITIES))
    .addOption(new Option('--format <format>', 'by default the extension of --out, else ndjson').choices(FORMATS))
    .option('--cached', 'read a connection from its local copy')
    .option('--out <file>', 'write to this file, not to standard output')
    .action((source, entity, options) =>
      start(async (context) => (await import('../commands/export.js')).exportEntity(context, source, entity, options)),
    );

  reading('post')
    .description("post a source's journals to a connection, each once, however often it is run")
    .argument('<source>')
    .argument('<target>')
    .option('--map <file>', "the source's codes in those of the target")
    .option('--dry-run', 'check everything and post nothing')
    .option('--ignore-findings', 'post although a file misses its own totals')
    .option('--key-prefix <text>', 'set these journals apart from those of another source with the same ids')
    .option('--json', 'print JSON')
    .action((source, target, options) =>
      start(async (context) => (await import('../commands/post.js')).post(context, source, target, options)),
    );

  withFileOptions(program.command('sync-parties'))
    .description("create and update a connection's customers and suppliers from another ledger or a file")
    .argument('<source>')
    .argument('<target>')
    .option('--map <file>', "the source's party codes in those of the target")
    .option('--dry-run', 'show the changes and save nothing')
    .option('--json', 'print JSON')
    .action((source, target, options) =>
      start(async (context) =>
        (await import('../commands/sync-parties.js')).syncParties(context, source, target, options),
      ),
    );
}
