import type { Command } from 'commander';
import { port, type Start, wholeNumber } from './arguments.js';

/** The commands that stay up, and those that look after them. */
export function defineServiceCommands(program: Command, start: Start): void {
  program
    .command('serve')
    .description('serve the web app, the HTTP API and the OData feed until interrupted')
    .option('--port <number>', 'port to listen on; 0 takes a free one', port, 8080)
    .option('--host <address>', 'address to listen on', '127.0.0.1')
    .option(
      '--allow-host <name>',
      'another name that callers reach it by; can be repeated',
      (one, earlier: string[] = []) => [...earlier, one],
    )
    .action((options) => start(async (context) => (await import('../commands/serve.js')).serve(context, options)));

  program
    .command('worker')
    .description("send the outbox, and run the config's schedules, until interrupted")
    .option('--concurrency <jobs>', 'how many jobs run at a time', wholeNumber, 4)
    .option('--once', 'send what is due, run every schedule now, and exit')
    .action((options) => start(async (context) => (await import('../commands/worker.js')).worker(context, options)));

  const outbox = program
    .command('outbox')
    .description('list the entries that are not booked yet, and retry or drop them');
  outbox
    .command('list', { isDefault: true })
    .description('list them, with the reason for each')
    .option('--connection <name>', 'only those of one connection')
    .option('--json', 'print JSON')
    .action((options) =>
      start(async (context) => (await import('../commands/outbox.js')).listOutbox(context, options)),
    );
  for (const [action, description] of [
    ['retry', 'make entries due again'],
    ['drop', 'give entries up'],
  ] as const) {
    const command = outbox
      .command(action)
      .description(description)
      .argument('[id...]')
      .option('--connection <name>', 'all entries of a connection, in place of numbers');
    if (action === 'drop') command.option('--force', 'also an entry that may be in the books');
    command.action((ids, options) =>
      start(async (context) => (await import('../commands/outbox.js')).changeOutbox(context, action, ids, options)),
    );
  }
  outbox
    .command('requests')
    .description('show the log of requests to the ERPs')
    .option('--connection <name>', 'only those of one connection')
    .option('--limit <count>', 'how many of the latest', wholeNumber, 50)
    .option('--json', 'print JSON')
    .action((options) =>
      start(async (context) => (await import('../commands/outbox.js')).showRequests(context, options)),
    );
}
