import { resolve } from 'node:path';
import { CrossledgerError, type Party, type Warning, type WritableLedger } from '@crossledger/core';
import { journalMapper } from '@crossledger/reconcile';
import { count } from '@crossledger/reports/internal/text';
import { openSource, openTarget } from '../connections/source.js';
import type { Context } from '../context.js';
import { loadMapping } from '../mapping/mapping-file.js';
import { type PartyChange, partyChanges } from './changes.js';
import { readPartyTable } from './party-table.js';

interface Outcome {
  readonly outcome: 'created' | 'updated' | 'refused';
  readonly message?: string;
  readonly warnings: readonly Warning[];
}

async function sourceParties(context: Context, name: string, mapFile: string | undefined): Promise<Party[]> {
  const { signal } = context;
  const listed = /\.\w+$/.test(name) ? await readPartyTable(resolve(context.cwd, name), signal) : undefined;
  const parties = listed ?? (await (await openSource(context, name)).ledger.parties({ signal }));
  const map = journalMapper({
    parties: mapFile === undefined ? undefined : (await loadMapping(context, mapFile)).parties,
  });
  const mapped = new Map<string, Party>();
  for (const party of parties) {
    const line = { account: '', amount: '0.00', party };
    const ref = map({ id: '', date: '', lines: [line] })?.lines[0]?.party;
    if (ref === undefined) continue;
    const key = `${ref.role} ${ref.code}`;
    const first = mapped.get(key);
    if (first === undefined) mapped.set(key, { ...party, role: ref.role, code: ref.code });
    else
      context.listener.tell(
        `Warning: ${key} is ${first.name ?? 'given twice'}, so ${party.name ?? party.code} is left out.`,
      );
  }
  return [...mapped.values()];
}

async function save(target: WritableLedger, party: Party, signal: AbortSignal): Promise<Outcome> {
  try {
    return await target.saveParty(party, { signal });
  } catch (error) {
    const isAboutThisParty =
      error instanceof CrossledgerError && ['refused', 'invalid-input', 'conflict'].includes(error.code);
    if (!isAboutThisParty) throw error;
    return { outcome: 'refused', message: error.message, warnings: [] };
  }
}

export interface PartyPlan {
  readonly target: WritableLedger;
  readonly changes: readonly PartyChange[];
  /** How many customers and suppliers the source has. */
  readonly total: number;
}

export interface PartySync {
  readonly counts: Readonly<Record<'created' | 'updated' | 'unchanged' | 'refused', number>>;
  readonly results: readonly object[];
}

/** What would give the target the source's customers and suppliers. */
export async function planParties(
  context: Context,
  sourceName: string,
  targetName: string,
  map?: string,
): Promise<PartyPlan> {
  const { ledger: target } = await openTarget(context, targetName);
  const all = await sourceParties(context, sourceName, map);
  const parties = all.filter(({ role }) => role !== 'other');
  if (parties.length < all.length) {
    context.listener.tell(
      `Warning: left out ${count(all.length - parties.length, 'party')} of unknown role. A mapping to customer:CODE or supplier:CODE gives one.`,
    );
  }
  const changes = partyChanges(parties, await target.parties({ signal: context.signal }));
  return { target, changes, total: parties.length };
}

export async function saveParties(
  context: Context,
  { target, changes, total }: PartyPlan,
  dryRun: boolean,
): Promise<PartySync> {
  const { signal } = context;
  const outcomes: Outcome[] = [];
  for (const { party } of dryRun ? [] : changes) {
    const result = await save(target, party, signal);
    outcomes.push(result);
    const remarks = [
      ...(result.message ? [`refused. ${result.message}`] : []),
      ...result.warnings.map(({ message }) => message),
    ];
    for (const remark of remarks) context.listener.tell(`${party.role} ${party.code}: ${remark}`);
  }
  const kinds = changes.map(({ action, fields }, i) => {
    const { outcome, warnings = [] } = outcomes[i] ?? {};
    const isDropped = (field: string): boolean =>
      warnings.some((one) => one.field === field && one.code.endsWith('-dropped'));
    if (outcome === 'refused') return outcome;
    return action === 'update' && fields.every(({ field }) => isDropped(field)) ? 'unchanged' : action;
  });
  const of = (kind: string): number => kinds.filter((one) => one === kind).length;
  const counts = {
    created: of('create'),
    updated: of('update'),
    unchanged: total - changes.length + of('unchanged'),
    refused: of('refused'),
  };
  const results = changes.map(({ action, party: { role, code }, fields }, i) => ({
    action,
    role,
    code,
    fields,
    ...outcomes[i],
  }));
  return { counts, results };
}
