import { CrossledgerError } from '@crossledger/core';
import { DAY_MS, type FoundMarker, type MarkerScope, periodOfDraft } from '@crossledger/core/adapter';
import type { Books } from '../books.js';
import { browsePeriods } from '../browse/browse.js';
import type { PeriodRange } from '../browse/query.js';
import type { RowSink } from '../browse/rows.js';
import { markerIn } from '../journals/assemble.js';
import { modifiedSince } from '../journals/changes.js';
import { idOfRow } from '../journals/ids.js';
import { joinRanges } from '../journals/ranges.js';
import { readJournal } from '../journals/transaction.js';
import { type Dated, periodsAround } from './period.js';

const TEXTS = ['line.freetext1', 'line.freetext2', 'line.freetext3', 'line.description'] as const;
const COLUMNS = ['head.code', 'head.number', ...TEXTS] as const;
// Wide enough for a server whose clock or zone is not what we think.
const MARGIN_MS = DAY_MS;

function sink(): RowSink<(typeof COLUMNS)[number], FoundMarker[]> {
  const found = new Map<string, FoundMarker>();
  return {
    add(row) {
      const marker = markerIn(...TEXTS.map((field) => row.get(field)));
      // A draft has the number -1. A criterion on the status would also hide what someone has open.
      if (marker === undefined || (row.key.number ?? row.get('head.number')) === '-1') return;
      const id = idOfRow({ code: row.get('head.code'), number: row.get('head.number'), ...row.key });
      found.set(`${id} ${marker}`, { marker, id });
    },
    end: () => [...found.values()],
  };
}

async function rangesOf({ directory }: Books, drafts: readonly Dated[], signal?: AbortSignal): Promise<PeriodRange[]> {
  const ranges: PeriodRange[] = [];
  for (const draft of drafts) {
    const period = draft.period ?? periodOfDraft(draft, await periodsAround(directory, draft, signal));
    if (period) ranges.push({ from: period, to: period });
  }
  return joinRanges(ranges);
}

/** Markers are looked for in every field that can hold one and in every regime, whatever the options say today. */
export async function readMarkers(
  books: Books,
  scope: MarkerScope<Dated>,
  signal?: AbortSignal,
): Promise<FoundMarker[]> {
  const { client } = books;
  const since =
    scope.kind === 'since'
      ? [modifiedSince(client, scope.time + Math.min(0, client.connection.skewMs) - MARGIN_MS)]
      : [];
  const job = { query: { code: '030_3', columns: COLUMNS, criteria: since }, sink, signal };
  const parts: FoundMarker[][] = [];
  for (const range of scope.kind === 'drafts' ? await rangesOf(books, scope.drafts, signal) : [undefined]) {
    for await (const part of browsePeriods(client, job, range)) parts.push(part);
  }
  return parts.flat();
}

/** Browse may lag behind a save, and a read by key does not. */
export async function markerOf(books: Books, id: string, signal?: AbortSignal): Promise<string | undefined> {
  try {
    const { status, marker } = await readJournal(books, id, signal);
    return status === 'void' ? undefined : marker;
  } catch (error) {
    if (error instanceof CrossledgerError && error.code === 'not-found') return undefined;
    throw error;
  }
}
