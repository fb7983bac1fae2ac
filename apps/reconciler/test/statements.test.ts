import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { commandLine } from './command-line.js';

function withStatement() {
  const cli = commandLine();
  const rows = ['Date,Amount,Balance,Currency', '2026-03-14,900.00,1000.00,EUR', '2026-03-21,-400.00,600.00,EUR'];
  writeFileSync(cli.path('one.csv'), `${rows.join('\n')}\n`);
  writeFileSync(cli.path('two.csv'), `${rows.join('\n')}\n2026-03-22,7.00,7.00,SEK\n`);
  return cli;
}

it("shows a statement's balances, and does not call its entries unbalanced", async () => {
  expect(await withStatement().run('inspect', 'one.csv')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Opening +100\.00.*Closing +600\.00.*No findings/s),
  });
});

it('reads the account that a flag chooses', async () => {
  const cli = withStatement();
  expect(await cli.run('inspect', 'two.csv')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--bank-account/),
  });
  expect((await cli.run('inspect', 'two.csv', '--bank-account', 'SEK', '--json')).json()).toMatchObject({
    debit: '7.00',
  });
});

it.each(['post', 'map'])('refuses to %s a statement', async (command) => {
  const cli = withStatement();
  await cli.mock();
  expect(await cli.run(command, 'one.csv', 'netvisor')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('one.csv is a bank statement'),
  });
});
