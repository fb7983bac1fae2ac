import { CrossledgerError } from '@crossledger/core';
import { type Decision, decide, type OpenPoint, openPoints, type Report } from '@crossledger/reconcile';
import type { DecisionBatch } from '@crossledger/state';
import { decided, pairOf, type RunBody, type RunHistory, standing } from './history.js';

/** A run with its pair's decisions applied. */
export interface Review extends RunBody {
  readonly points: readonly OpenPoint[];
  readonly batches: readonly DecisionBatch<Decision>[];
  readonly freshKeys: ReadonlySet<string> | undefined;
}

const MOST_KEPT = 3;

/** Keeps the runs that are being looked at in memory, so that a page of a large one costs no more than a slice. */
export class Reviews {
  readonly #history: RunHistory;
  readonly #kept = new Map<string, { readonly body: Promise<RunBody | undefined>; review?: Review }>();

  constructor(history: RunHistory) {
    this.#history = history;
  }

  async get(id: string): Promise<Review> {
    const kept = this.#kept.get(id) ?? {
      body: /^[\w-]+$/.test(id) ? this.#history.body(id) : Promise.resolve(undefined),
    };
    this.#kept.delete(id);
    this.#kept.set(id, kept);
    const body = await kept.body.catch((error) => {
      this.#kept.delete(id);
      throw error;
    });
    if (body === undefined) {
      this.#kept.delete(id);
      throw new CrossledgerError('not-found', 'There is no finished run with this id.');
    }
    for (const old of [...this.#kept.keys()].slice(0, -MOST_KEPT)) this.#kept.delete(old);

    // Others may have decided meanwhile, also through another server.
    const known = kept.review;
    const added = await this.#history.decisions(pairOf(body.report), known?.batches.at(-1)?.id);
    if (known && added.length === 0) return known;
    const batches = [...(known?.batches ?? []), ...added];
    const report = decided(body.report, batches);
    kept.review = {
      ...body,
      report,
      batches,
      points: openPoints(report),
      freshKeys: known?.freshKeys ?? (body.fresh && new Set(body.fresh)),
    };
    return kept.review;
  }

  async add({ report }: Review, author: string, decisions: readonly Decision[]): Promise<void> {
    if (decisions.length > 0) await this.#history.addDecisions(pairOf(report), { author, decisions });
  }

  /** Gives the number of decisions that were taken back. */
  async undo({ report, batches }: Review, author: string): Promise<number> {
    const last = standing(batches).at(-1);
    if (last) await this.#history.addDecisions(pairOf(report), { author, decisions: [], undoes: last.id });
    return last?.decisions.length ?? 0;
  }
}

/** One decision for a link, and otherwise one for each point that the action suits. */
export function decisionsOn(
  report: Report,
  action: Decision['action'],
  points: readonly Pick<OpenPoint, 'left' | 'right' | 'status' | 'subject'>[],
  note?: string,
): Decision[] {
  if (action === 'link')
    return [
      decide(
        report,
        action,
        { left: points.flatMap(({ left }) => left), right: points.flatMap(({ right }) => right) },
        note,
      ),
    ];
  const suits = ({ status, left, right }: (typeof points)[number]): boolean =>
    action === 'explain' ||
    (action === 'accept' ? status === 'suggested' : status !== 'unmatched' && left.length + right.length > 0);
  return points.filter(suits).map((point) => decide(report, action, point, note));
}
