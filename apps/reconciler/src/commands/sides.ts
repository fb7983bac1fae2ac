import { resolve, sep } from 'node:path';
import { CrossledgerError } from '@crossledger/core';
import { openSource, type Source } from '@crossledger/service/connections/source';
import { FILE_FLAGS } from '../cli/file-options.js';
import type { CommandContext, Side } from '../io.js';

const FLAG_BEFORE_VALUE = new RegExp(`(${FILE_FLAGS.join('|')}) (?!left:|right:)`, 'g');

/** Advice to give a file option, reworded so that following it leaves the other side alone. */
const forSide = (advice: string, side: Side): string => advice.replace(FLAG_BEFORE_VALUE, `$1 ${side}:`);

const asArgument = (value: unknown): string => (/^[\w.,-]+$/.test(`${value}`) ? `${value}` : JSON.stringify(value));

/** A flag for both sides may be what this side's file cannot be read with. */
function adviceOnSharedFlags({ fileOptions }: CommandContext, side: Side): string[] {
  const { columns = {}, ...others } = fileOptions ?? {};
  const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const flags = [
    ...Object.entries(columns).map(([role, header]) => `--column ${role}=${asArgument(header)}`),
    ...Object.entries(others).flatMap(([name, value]) =>
      value === undefined ? [] : `${flagOf(name)} ${asArgument(value)}`,
    ),
  ];
  if (flags.length === 0) return [];
  const other = side === 'left' ? 'right' : 'left';
  return [`A file option holds for both sides. For the ${other} side alone, write ${forSide(flags.join(' '), other)}`];
}

function refusalOf(context: CommandContext, side: Side, error: unknown): unknown {
  if (!(error instanceof CrossledgerError) || !['bad-file', 'invalid-input', 'not-found'].includes(error.code))
    return error;
  const shared = error.code === 'bad-file' ? adviceOnSharedFlags(context, side) : [];
  const hint = [forSide(error.hint ?? '', side), ...shared].join(' ').trim();
  return hint === (error.hint ?? '') ? error : new CrossledgerError(error.code, error.message, { hint, cause: error });
}

/** Opens a source with the file options of its side. */
export async function openSide(context: CommandContext, side: Side, name: string, cached = false): Promise<Source> {
  const fileOptions = context.sideOptions?.[side] ?? context.fileOptions;
  const listener = { ...context.listener, tell: (line: string) => context.listener.tell(forSide(line, side)) };
  try {
    return await openSource({ ...context, fileOptions, listener }, name, cached);
  } catch (error) {
    throw refusalOf(context, side, error);
  }
}

/** For a fault further on in a file, whose message starts with the file's path. The first name is the left side. */
export function blameSide(context: CommandContext, names: readonly string[], error: unknown): never {
  const message = error instanceof Error ? error.message : '';
  const isNamed = (name: string): boolean =>
    [' ', ',', ':', sep].some((next) => message.startsWith(resolve(context.cwd, name) + next));
  const position = names.findIndex(isNamed);
  throw position < 0 ? error : refusalOf(context, position === 0 ? 'left' : 'right', error);
}
