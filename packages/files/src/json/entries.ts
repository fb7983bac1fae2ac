import { CrossledgerError } from '@crossledger/core';

/** The JSON text of one journal. */
export interface Entry {
  readonly text: string;
  /** Where it starts. */
  readonly line: number;
  /** The file ends in this entry, with no line end after it. */
  readonly unterminated?: boolean;
}

/** Cuts a file into entries as its text arrives. */
export interface Splitter {
  write(piece: string): Entry[];
  end(): Entry[];
}

const LONGEST_ENTRY = 64 * 2 ** 20;

export function checkEntryLength(name: string, text: string, line: number): void {
  if (text.length <= LONGEST_ENTRY) return;
  throw new CrossledgerError('limit-exceeded', `${name} has a journal of over 64 MB (line ${line}).`, {
    hint: 'Check that the file has kept its line ends and brackets, or split that journal.',
  });
}
