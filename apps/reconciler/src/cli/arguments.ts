import { type Command, InvalidArgumentError, Option } from 'commander';
import type { CommandContext, ExitCode } from '../io.js';

/** Runs a command in its context. Each command's code is imported only then, so that start-up stays quick. */
export type Start = (command: (context: CommandContext) => Promise<ExitCode>) => Promise<void>;

export function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return Number(text);
}

export function amount(text: string): string {
  if (!/^\d{1,15}([.,]\d{1,2})?$/.test(text)) throw new InvalidArgumentError('Give an amount such as 0.05.');
  return text.replace(',', '.');
}

function date(text: string): string {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(text)) {
    throw new InvalidArgumentError('Give a date as YYYY-MM-DD.');
  }
  return text;
}

/** Gathers a flag of the form `NAME=VALUE` that can be given several times. */
export function pairs(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Give it as NAME=VALUE.');
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

export function withRange(command: Command): Command {
  return command
    .option('--from <date>', 'first journal date, as YYYY-MM-DD', date)
    .option('--to <date>', 'last journal date, as YYYY-MM-DD', date);
}

export function withFileOptions(command: Command): Command {
  const options = [
    new Option('--encoding <name>', 'such as windows-1252'),
    new Option('--entry <name>', 'the file to read in a zip archive'),
    new Option('--sheet <name>', 'the sheet to read in a workbook'),
    new Option('--bank-account <account>', 'the account or the currency to read in a bank statement'),
    new Option('--separator <character>', 'between the cells of a CSV file, or "tab"'),
    new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']),
    new Option('--date-order <order>', 'of day, month and year').choices(['dmy', 'mdy', 'ymd']),
    new Option('--plus <side>', 'what a positive number is in a single column of amounts').choices(['debit', 'credit']),
    new Option('--column <role=header>', 'the column for a role, such as amount=Belopp; can be repeated').argParser(
      pairs,
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup('For files, where their content does not tell:'));
  return command;
}

export function fileOptionsOf(command: Command): CommandContext['fileOptions'] {
  const { encoding, entry, sheet, bankAccount, separator, decimal, dateOrder, plus, column } = command.opts();
  return { encoding, entry, sheet, bankAccount, separator, decimal, dateOrder, plus, columns: column };
}
