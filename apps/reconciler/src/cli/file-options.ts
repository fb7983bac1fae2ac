import { type Command, InvalidArgumentError, Option } from 'commander';
import type { CommandContext, Side } from '../io.js';
import { pairs } from './arguments.js';

const SIDE_PREFIX = /^(left|right):/;
/** The value of a flag that was only given for a side. Commander would store an empty text for `undefined`. */
const FOR_ONE_SIDE = Symbol('for one side');

const newOptions = (): Option[] => [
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

export const FILE_FLAGS = newOptions().flatMap(({ long }) => long ?? []);

export function withFileOptions(command: Command): Command {
  for (const option of newOptions())
    command.addOption(option.helpGroup('For files, where their content does not tell:'));
  return command;
}

/** For a command with two sides. A value that starts with `left:` or `right:` is kept apart, for that side alone. */
export function withSidedFileOptions(command: Command): Command {
  const heading = 'For files, where their content does not tell (for one side, as in --date-order left:mdy):';
  for (const option of newOptions()) {
    const parse: (text: string, earlier: unknown) => unknown = option.parseArg ?? ((text: string): string => text);
    option.argParser((text: string, shared: unknown) => {
      const [prefix, side] = SIDE_PREFIX.exec(text) ?? [];
      if (prefix === undefined) return parse(text, shared === FOR_ONE_SIDE ? undefined : shared);
      if (text === prefix) throw new InvalidArgumentError(`Give a value after ${prefix}`);
      const key = `${side}:${option.attributeName()}`;
      command.setOptionValue(key, parse(text.slice(prefix.length), command.getOptionValue(key)));
      return shared ?? FOR_ONE_SIDE;
    });
    command.addOption(option.helpGroup(heading));
  }
  return command;
}

/** The options for every file, or for the files of one side, whose own win. */
export function fileOptionsOf(command: Command, side?: Side): CommandContext['fileOptions'] {
  const given = Object.entries(command.opts()).filter(([, value]) => value !== FOR_ONE_SIDE);
  const own = given.flatMap(([key, value]) =>
    key.startsWith(`${side}:`) ? [[key.replace(SIDE_PREFIX, ''), value]] : [],
  );
  const [shared, sided] = [Object.fromEntries(given), Object.fromEntries(own)];
  const { encoding, entry, sheet, bankAccount, separator, decimal, dateOrder, plus } = { ...shared, ...sided };
  const columns = (shared.column ?? sided.column) && { ...shared.column, ...sided.column };
  return { encoding, entry, sheet, bankAccount, separator, decimal, dateOrder, plus, columns };
}
