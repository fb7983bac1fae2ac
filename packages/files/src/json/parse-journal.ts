import { CrossledgerError, type Journal, journalSchema } from '@crossledger/core';
import { describeProblems, validate } from '@crossledger/core/adapter';
import { z } from 'zod';
import { badFile, EXPORT_AGAIN, quoted } from '../refusals.js';
import type { Entry } from './entries.js';
import { readPlainJournal } from './plain-journal.js';

const VERSION = 1;
let compiled: typeof journalSchema | undefined;

function parseJson(name: string, { text, line, unterminated }: Entry): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (unterminated)
      throw badFile(`${name} is cut off or broken: its last line, ${line}, is not whole.`, EXPORT_AGAIN);
    const reason = error instanceof Error ? error.message.replace(/\p{Cc}/gu, ' ') : quoted(text);
    throw badFile(
      `${name}, line ${line}: this is not valid JSON (${reason}).`,
      'Write each journal as JSON on a line of its own, or all of them in one JSON array.',
    );
  }
}

function withoutVersion(name: string, line: number, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('version' in value)) return value;
  const { version, ...journal } = value;
  if (version === VERSION) return journal;
  if (typeof version === 'number' && version > VERSION) {
    const message = `${name}, line ${line}: the journal is in version ${version} of the format, and this release reads version ${VERSION}.`;
    throw new CrossledgerError('unsupported', message, { hint: 'Upgrade Crossledger.' });
  }
  throw badFile(`${name}, line ${line}: "version" is not the number ${VERSION}.`, 'Correct it, or leave it out.');
}

/** Checks one entry against the neutral model. */
export function parseJournal(name: string, entry: Entry): Journal {
  const plain = readPlainJournal(entry.text);
  if (plain !== undefined) return plain;
  const value = withoutVersion(name, entry.line, parseJson(name, entry));
  // The compiled form checks a million lines three times as fast.
  compiled ??= z.compile(journalSchema);
  const result = validate(compiled, value);
  if ('value' in result) return result.value;
  const { problems } = result;
  throw new CrossledgerError('bad-file', `${name}, line ${entry.line}: ${describeProblems(problems)}.`, {
    hint: 'Correct that journal. It needs an id, a date and lines, each line with an account and an amount as text.',
    problems,
  });
}
