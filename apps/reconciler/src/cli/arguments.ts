import { type Command, InvalidArgumentError } from 'commander';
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
