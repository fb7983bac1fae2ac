import { CrossledgerError, type Problem, type Saved, type Warning } from '@crossledger/core';
import { describeProblems, unwritableCharacter } from '@crossledger/core/adapter';
import { element, textOf, type XmlElement } from '@crossledger/wire';
import type { TwinfieldClient } from '../client/client.js';
import { isRefusal, messagesOf, placeOf, refusalError } from '../client/messages.js';
import { withTexts, writable } from './editing.js';
import { readRecord } from './records.js';

export interface RecordChange {
  readonly dimtype: string;
  /** Its neutral name, for errors. */
  readonly what: string;
  readonly code: string;
  readonly name?: string;
  readonly active?: boolean;
  /** What the caller found wrong already, so that all is reported at once. */
  readonly problems?: readonly Problem[];
  edit?(record: XmlElement): XmlElement;
}

const STAYS_ACTIVE: Warning = {
  code: 'inactive-dropped',
  field: 'active',
  message: 'Twinfield hides only what is in use and would delete this, so it was left active.',
};

export function textProblems(field: string, text: string | undefined, limit: number): Problem[] {
  const character = unwritableCharacter(text ?? '');
  if (character) return [{ code: 'invalid-text', field, message: `holds the control character ${character}` }];
  if (text === undefined || text.length <= limit) return [];
  return [{ code: 'too-long', field, message: `has ${text.length} characters, and Twinfield holds ${limit}` }];
}

function refuse({ what, code }: RecordChange, problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  throw new CrossledgerError('invalid-input', `Cannot save ${what} ${code}: ${describeProblems(problems)}.`, {
    problems,
    notProcessed: true,
  });
}

/** Each company has its own pattern for the codes of a type, and a refusal does not always show it. */
async function maskHint(client: TwinfieldClient, dimtype: string, signal?: AbortSignal): Promise<string | undefined> {
  const document = element('dimensiontype', [element('office', client.company), element('code', dimtype)]);
  const mask = textOf(await client.process(document, signal).catch(() => undefined), 'mask');
  return mask && `In this company, such a code must fit the mask ${mask}.`;
}

/** Reads a record, changes it and saves it whole. */
export async function saveRecord(
  client: TwinfieldClient,
  change: RecordChange,
  signal?: AbortSignal,
): Promise<Saved & { readonly record: XmlElement }> {
  const { dimtype, what, code, name, active, edit = (record) => record } = change;
  const problems = [...(change.problems ?? []), ...textProblems('name', name, 80)];
  const message = 'must be at most 16 of A-Z, 0-9, _, - and +';
  if (!/^[A-Z0-9_+-]{1,16}$/.test(code)) problems.push({ code: 'invalid', field: 'code', message });
  refuse(change, problems);

  const old = await readRecord(client, dimtype, code, signal);
  if (!(name ?? textOf(old, 'name'))) refuse(change, [{ code: 'invalid', field: 'name', message: 'is required' }]);
  const start = old ? writable(old) : element('dimension');
  const record = edit(withTexts(start, { office: client.company, type: dimtype, code, name }));
  const wasActive = (old?.attributes.status ?? 'active') === 'active';
  // The only way to hide a record is to delete it, and that removes one for good unless it is in use.
  const hides = active === false && wasActive && textOf(old, 'inuse') === 'true';
  const status = hides ? 'deleted' : active && !wasActive ? 'active' : undefined;
  const warnings = active === false && wasActive && !hides ? [STAYS_ACTIVE] : [];

  const answer = await client.process(element('dimension', record.children, { status }), signal);
  if (!isRefusal(answer)) return { outcome: old ? 'updated' : 'created', warnings, record: answer };
  const badCode = messagesOf(answer).some((one) => placeOf(one) === 'code');
  throw refusalError(
    answer,
    `${what} ${code}`,
    'refused',
    badCode ? await maskHint(client, dimtype, signal) : undefined,
  );
}
