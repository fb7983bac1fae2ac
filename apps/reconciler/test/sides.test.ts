import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { commandLine } from './command-line.js';

/** The same journal of 3 January, with the month first on the left, and the day first and two amounts on the right. */
function twoLayouts() {
  const { path, run } = commandLine();
  writeFileSync(
    path('a.csv'),
    'Date,Voucher,Account,Debit,Credit\n01/03/2025,1,4000,10.00,\n01/03/2025,1,1100,,10.00\n',
  );
  writeFileSync(
    path('b.csv'),
    'Date,Voucher,Account,Amount,Amount EUR\n03/01/2025,1,4000,11.00,10.00\n03/01/2025,1,1100,-11.00,-10.00\n',
  );
  return (command, flags) => run(command, 'a.csv', 'b.csv', ...flags.split(' '));
}

it.each([
  'reconcile --column right:amount=5 --date-order left:mdy --date-order right:dmy',
  'reconcile --column right:amount=5 --column account=3 --date-order left:mdy --date-order dmy',
  'reconcile --column account=3 --column right:amount=5 --date-order dmy --date-order left:mdy',
  'map --column right:amount=5 --date-order left:mdy --date-order dmy',
])('gives each side its own options in %s', async (line) => {
  const [command, ...flags] = line.split(' ');
  expect((await twoLayouts()(command, flags.join(' '))).code).toBe(0);
});

it('suggests the flag for the side that is refused', async () => {
  const run = twoLayouts();
  expect((await run('reconcile', '--date-order dmy')).stderr).toContain('--column right:amount=HEADER');
  const shared = await run('map', '--date-order dmy --column amount=6');
  expect([shared.code, shared.stderr]).toEqual([2, expect.stringContaining('--column right:amount=6')]);
});

it('checks a value after its prefix', async () => {
  const { code, stderr } = await twoLayouts()('reconcile', '--date-order left:xyz');
  expect([code, stderr]).toEqual([2, expect.stringContaining('dmy, mdy, ymd')]);
});
