import { CrossledgerError } from '@crossledger/core';
import type { SendResult } from '@crossledger/core/adapter';
import { element, type XmlElement } from '@crossledger/wire';
import type { Books } from '../books.js';
import { answersFor, blamesFreeText, toSendResult } from './save-answer.js';
import { type MarkerField, markerWarnings, type Transaction, transactionElement } from './transaction.js';

interface Sent {
  readonly transaction: Transaction;
  readonly field: MarkerField;
  readonly answer: XmlElement | undefined;
}

function resultOf({ transaction, field, answer }: Sent): SendResult {
  const result = toSendResult(answer, transaction);
  if (result.outcome !== 'posted') return result;
  return { ...result, warnings: [...markerWarnings(transaction, field), ...(result.warnings ?? [])] };
}

/** Saves batches. No request says whether a daybook allows free texts, so that is learnt from its first refusal. */
export class Sender {
  readonly #books: Books;
  readonly #withoutFreeText = new Set<string>();

  constructor(books: Books) {
    this.#books = books;
  }

  async send(batch: readonly Transaction[], signal?: AbortSignal): Promise<SendResult[]> {
    const preferred = this.#books.settings.markerField ?? 'freetext1';
    const first = await this.#save(
      batch,
      ({ daybook }) => (this.#withoutFreeText.has(daybook.code) ? 'description' : preferred),
      signal,
    );
    const results = new Map(first.map((sent) => [sent.transaction, resultOf(sent)]));

    const blamed = first.filter(({ field, answer }) => field !== 'description' && answer && blamesFreeText(answer));
    for (const { transaction, answer } of blamed) {
      if (answer && blamesFreeText(answer) === 'surely') this.#withoutFreeText.add(transaction.daybook.code);
    }
    const again = blamed.map(({ transaction }) => transaction);
    try {
      for (const sent of again.length > 0 ? await this.#save(again, () => 'description', signal) : []) {
        const result = resultOf(sent);
        if (result.outcome === 'posted') this.#withoutFreeText.add(sent.transaction.daybook.code);
        results.set(sent.transaction, result);
      }
    } catch (error) {
      // Part of the batch may be booked by now, so this failure must not speak for all of it.
      const message = error instanceof CrossledgerError ? error.message : 'The second try failed.';
      for (const transaction of again) results.set(transaction, { outcome: 'unknown', message });
    }
    return [...results.values()];
  }

  async #save(
    batch: readonly Transaction[],
    fieldFor: (one: Transaction) => MarkerField,
    signal?: AbortSignal,
  ): Promise<Sent[]> {
    const { client } = this.#books;
    const sent = batch.map((transaction) => ({ transaction, field: fieldFor(transaction) }));
    const written = sent.map(({ transaction, field }) => transactionElement(transaction, client.company, field));
    const answers = answersFor(await client.process(element('transactions', written), signal), batch);
    return sent.map((one, i) => ({ ...one, answer: answers[i] }));
  }
}
