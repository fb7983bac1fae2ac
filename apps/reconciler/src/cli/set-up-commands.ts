import type { Command } from 'commander';
import { port, type Start, wholeNumber } from './arguments.js';
import { withFileOptions } from './file-options.js';

/** The commands for trying Crossledger and for connecting it. */
export function defineSetUpCommands(program: Command, start: Start): void {
  program
    .command('demo')
    .description('post a year of books to both mock ERPs, plant differences, and find them')
    .option('--serve', 'review the result in the web app')
    .option('--port <number>', 'with --serve, the port to listen on; 0 takes a free one', port, 0)
    .action((options) => start(async (context) => (await import('../commands/demo.js')).demo(context, options)));

  withFileOptions(program.command('mock'))
    .description('serve mock Twinfield and Netvisor on loopback until interrupted')
    .option('--port <number>', 'port to listen on; 0 takes a free one', port, 0)
    .option('--write-config <file>', 'write a config with the connections "twinfield" and "netvisor"')
    .option('--master-data <source>', "start with empty books that have this source's accounts and other codes")
    .option('--credits <number>', "Twinfield's rate limit per minute; a new client has 25", wholeNumber)
    .option('--faults <seed>', 'give one request in ten a fault, the same ones for the same seed', wholeNumber)
    .action((options) => start(async (context) => (await import('../commands/mock.js')).mock(context, options)));

  program
    .command('login')
    .description("give a connection its refresh token, by a person's consent in the browser")
    .argument('<name>')
    .option('--port <number>', 'loopback port of the redirect address that is registered for your app', port, 8976)
    .action((name, options) =>
      start(async (context) => (await import('../commands/login.js')).login(context, name, options)),
    );

  program
    .command('doctor')
    .description('check a connection, its rights and our assumptions about it, without writing anything')
    .argument('<name>')
    .option('--json', 'print the report as JSON')
    .option('--out <file>', 'save a report without secrets, names or amounts')
    .action((name, options) =>
      start(async (context) => (await import('../commands/doctor.js')).doctor(context, name, options)),
    );
}
