import { type Amount, amountSchema, type CalendarDate, type Problem } from '@crossledger/core';
import { codeSchema, compact, dateSchema, parseInput } from '@crossledger/core/adapter';
import { child, children, element, optional, type XmlElement } from '@crossledger/wire';
import { z } from 'zod';
import type { TwinfieldClient } from '../client/client.js';
import { isRefusal, messagesOf, refusalError } from '../client/messages.js';
import { unexpected, wireDate } from '../client/values.js';
import { parseJournalId } from '../journals/ids.js';

/** Lines that settle each other. `journal` and `line` are those of an open item. */
export interface MatchSet {
  readonly kind: 'customer' | 'supplier' | 'suspense' | 'project';
  readonly date: CalendarDate;
  readonly lines: readonly {
    readonly journal: string;
    readonly line: string;
    /** For a part payment, debit positive. All that is open by default. */
    readonly amount?: Amount;
    readonly writeOff?: { readonly kind: 'currency' | 'writeoff' | 'discount'; readonly amount: Amount };
  }[];
}

export type MatchResult =
  | { readonly outcome: 'matched' /** Unique only per party. */; readonly number?: string }
  | { readonly outcome: 'refused'; readonly problems: readonly Problem[] };

const MATCH_CODES = { suspense: '070', customer: '170', supplier: '270', project: '370' } as const;
const MAX_SETS = 25;

const writeOffSchema = z.strictObject({ kind: z.enum(['currency', 'writeoff', 'discount']), amount: amountSchema });
const lineSchema = z.strictObject({
  journal: codeSchema,
  line: codeSchema,
  amount: amountSchema.optional(),
  writeOff: writeOffSchema.optional(),
});
const setSchema = z.strictObject({
  kind: z.enum(['customer', 'supplier', 'suspense', 'project']),
  date: dateSchema,
  lines: z.array(lineSchema).min(1),
});
const setsSchema = z.array(setSchema).max(MAX_SETS, `Twinfield takes ${MAX_SETS} sets in a call`);

function toSet({ kind, date, lines }: MatchSet, company: string): XmlElement {
  const written = lines.map(({ journal, line, amount, writeOff }) => {
    const { code, number } = parseJournalId(journal);
    return element('line', [
      element('transcode', code),
      element('transnumber', number),
      element('transline', line),
      optional('matchvalue', amount),
      optional('writeoff', writeOff?.amount, { type: writeOff?.kind }),
    ]);
  });
  return element('set', [
    element('office', company),
    element('matchcode', MATCH_CODES[kind]),
    element('matchdate', wireDate(date)),
    element('lines', written),
  ]);
}

function toResult(set: XmlElement): MatchResult {
  if (!isRefusal(set)) {
    return compact({ outcome: 'matched', number: child(set, 'dimensions', 'dimension')?.attributes.matchnumber });
  }
  const lines = children(child(set, 'lines'), 'line');
  const problems = messagesOf(set).map(({ path, text }) => {
    const index = lines.findIndex((line) => path.includes(line));
    const field = index < 0 ? undefined : `lines[${index}]`;
    return compact({ code: 'refused', field, message: `Twinfield refused the match: ${text}`, vendorText: text });
  });
  return { outcome: 'refused', problems };
}

/** One result per set. A match has no marker, so it is never sent again after an unknown outcome. */
export async function match(
  client: TwinfieldClient,
  input: readonly MatchSet[],
  signal?: AbortSignal,
): Promise<MatchResult[]> {
  const sets = parseInput(setsSchema, input, 'Bad match sets').map((set) => toSet(set, client.company));
  if (sets.length === 0) return [];
  const answer = await client.process(element('match', sets), signal);
  const answers = children(answer, 'set');
  if (answers.length === sets.length) return answers.map(toResult);
  if (answers.length === 0 && isRefusal(answer)) throw refusalError(answer, 'to match');
  throw unexpected(`has ${answers.length} results for ${sets.length} match sets`);
}
