import type { Journal, Line, Party } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { contentOf } from './copies.js';
import type { Entry, Payment } from './statement.js';
import { joinTexts } from './texts.js';

/** Turns entries into journals, and remembers their counterparties. */
export class BankJournals {
  readonly #currency: string | undefined;
  readonly #uses = new Map<string, number>();
  readonly #parties = new Map<string, Party>();

  constructor(currency: string | undefined) {
    this.#currency = currency;
  }

  journalOf(account: string, entry: Entry): Journal {
    const lines = entry.payments.map((payment) => this.#lineOf(account, entry, payment));
    const only = entry.payments.length === 1 ? entry.payments[0] : undefined;
    const description = only?.text ?? entry.text ?? only?.partyName;
    return compact({
      id: this.#idOf(entry),
      kind: 'bank',
      date: entry.date,
      currency: this.#currency,
      description,
      lines,
    });
  }

  parties(): Party[] {
    return [...this.#parties.values()].sort((a, b) => (a.code < b.code ? -1 : 1));
  }

  /** With the date in it, because some banks count their references from 1 in every statement. */
  #idOf(entry: Entry): string {
    const id = `${entry.date}/${entry.bankReference?.replaceAll('#', '%23') ?? contentOf(entry)}`;
    const use = (this.#uses.get(id) ?? 0) + 1;
    this.#uses.set(id, use);
    return use === 1 ? id : `${id}#${use}`;
  }

  #lineOf(account: string, entry: Entry, payment: Payment): Line {
    const { amount, endToEndId, partyName, foreign } = payment;
    const reference = payment.reference ?? endToEndId ?? payment.otherReference;
    const code = payment.partyAccount ?? partyName;
    if (code !== undefined && this.#parties.get(code)?.name === undefined)
      this.#parties.set(code, compact({ role: 'other', code, name: partyName }));
    return compact({
      account,
      amount,
      description: joinTexts([payment.text ?? entry.text, endToEndId === reference ? undefined : endToEndId]),
      reference,
      date: entry.valueDate === entry.date ? undefined : entry.valueDate,
      party: code === undefined ? undefined : { role: 'other', code },
      foreign,
    });
  }
}
