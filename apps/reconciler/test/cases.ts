import { cpSync, readdirSync } from 'node:fs';
import { commandLine } from './command-line.js';

/** The command in a copy of one of the small cases, each of which has a `left` and a `right`. */
export function inCase(name) {
  const cli = commandLine();
  const folder = `test-fixtures/cases/reconciling/${name}`;
  cpSync(folder, cli.path('.'), { recursive: true });
  const sides = ['left', 'right'].map((side) => readdirSync(folder).find((file) => file.startsWith(side)));
  return {
    ...cli,
    sides,
    reconcile: (...flags) => cli.run('reconcile', ...sides, ...flags),
    /** The JSON report, with the exit code in it. */
    async report(...flags) {
      const { code, json } = await cli.run('reconcile', ...sides, '--json', ...flags);
      return { code, ...json() };
    },
  };
}

export const gapsOf = ({ balances }) =>
  Object.fromEntries(
    balances.map((row) => [row.account, (row.closing ?? row).difference]).filter(([, gap]) => gap !== '0.00'),
  );
