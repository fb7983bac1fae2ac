import { CrossledgerError, type Problem, subtractAmounts, type Warning } from '@crossledger/core';
import { BalanceSums, compact, type SendResult } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import { isRefusal, type Message, messagesOf, placeOf } from '../client/messages.js';
import { markerIn } from '../journals/assemble.js';
import { journalId } from '../journals/ids.js';
import { transactionToJournal } from '../journals/transaction.js';
import type { Transaction } from './transaction.js';

// Messages are translated and have no code, so the element that carries one says what it is about.
const PLACES: ReadonlyMap<string, readonly [code: string, field: string]> = new Map([
  ['header/code', ['unknown-daybook', 'daybook']],
  ['header/date', ['refused', 'date']],
  ['header/period', ['period-closed', 'period']],
  ['header/currency', ['unknown-currency', 'currency']],
  ['header/invoicenumber', ['repeated-invoice-number', 'reference']],
  ['header/duedate', ['refused', 'dueDate']],
  ['lines/line/dim1', ['refused', 'account']],
  ['lines/line/dim3', ['refused', 'dimensions']],
  ['lines/line/vatcode', ['refused', 'tax']],
  ['lines/line/value', ['refused', 'amount']],
]);

function toProblem(message: Message, { lines }: Transaction): Problem {
  const [code = 'refused', name] = PLACES.get(placeOf(message)) ?? [];
  const line = lines[Number(message.path[1]?.name === 'line' ? message.path[1].attributes.id : 0) - 1];
  const field = [line?.field, name].filter(Boolean).join('.') || undefined;
  const text = `Twinfield refused the entry: ${message.text.replaceAll('//', ' ')}`;
  return compact({ code, field, message: text, vendorText: message.text });
}

function markerOf(answer: XmlElement): string | undefined {
  const header = child(answer, 'header')?.children ?? [];
  const texts = children(child(answer, 'lines'), 'line').map((line) => textOf(line, 'description'));
  return markerIn(...header.filter(({ name }) => name.startsWith('freetext')).map(({ text }) => text.trim()), ...texts);
}

/** Twinfield adds VAT lines and converts amounts, so its answer is held against what was meant. */
function differences(answer: XmlElement, sent: Transaction): Warning[] {
  const sums = new BalanceSums();
  try {
    for (const line of transactionToJournal(answer, undefined).lines) sums.add(line);
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    return [
      { code: 'not-verified', message: `The entry is booked, but its amounts could not be checked. ${error.message}` },
    ];
  }
  for (const { account, amount } of sent.expected) sums.add({ account, amount: subtractAmounts('0', amount) });
  const gaps = sums.balances().map(({ account, amount }) => `${amount} on ${account}`);
  const message = `Twinfield booked other amounts than were given: ${gaps.join(', ')}. Check the entry there.`;
  return gaps.length === 0 ? [] : [{ code: 'booked-differently', field: 'lines', message }];
}

/** Each transaction's own part of the answer to a batch: by its marker where that came back, else by position. */
export function answersFor(root: XmlElement, batch: readonly Transaction[]): (XmlElement | undefined)[] {
  const answers = root.name === 'transaction' ? [root] : children(root, 'transaction');
  if (answers.length === 0 && isRefusal(root)) return batch.map(() => root);
  const marked = new Map(answers.map((answer) => [markerOf(answer), answer]));
  return batch.map(({ marker }, i) => {
    const inPlace = answers.length === batch.length ? answers[i] : undefined;
    return marked.get(marker) ?? (inPlace && markerOf(inPlace) === undefined ? inPlace : undefined);
  });
}

/** Whether a refusal can be about the free text: it is on that field, or on the header as a whole. */
export function blamesFreeText(answer: XmlElement): 'surely' | 'perhaps' | undefined {
  const places = answer.name === 'transaction' && isRefusal(answer) ? messagesOf(answer).map(placeOf) : [];
  if (places.some((place) => place.startsWith('header/freetext'))) return 'surely';
  return places.length > 0 && places.every((place) => place === 'header') ? 'perhaps' : undefined;
}

export function toSendResult(answer: XmlElement | undefined, sent: Transaction): SendResult {
  if (answer?.attributes.result === '0') {
    const problems = messagesOf(answer).map((message) => toProblem(message, sent));
    const silent = { code: 'refused', message: 'Twinfield refused the entry, and gave no reason.' };
    return { outcome: 'refused', problems: problems.length > 0 ? problems : [silent] };
  }
  const number = textOf(answer, 'header', 'number');
  if (answer?.attributes.result !== '1' || number === undefined) {
    return { outcome: 'unknown', message: "Twinfield's answer does not say whether this entry was saved." };
  }
  const id = journalId(textOf(answer, 'header', 'code') ?? sent.daybook.code, number);
  return { outcome: 'posted', id, warnings: differences(answer, sent) };
}
