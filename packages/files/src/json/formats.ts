import type { Company, Journal } from '@crossledger/core';
import { JOURNAL_FIELDS } from '@crossledger/core/adapter';
import type { Batch, MarkedFormat, MasterData, Pass } from '../format.js';
import { checkJournalCount } from '../journal-ids.js';
import { badFile, quoted } from '../refusals.js';
import { UsedCodes } from '../used-codes.js';
import type { Entry, Splitter } from './entries.js';
import { IdLines } from './id-lines.js';
import { parseJournal } from './parse-journal.js';
import { splitArray } from './split-array.js';
import { splitLines } from './split-lines.js';

async function* readJournals({ name, text, findings }: Pass, splitter: Splitter): AsyncGenerator<Batch, MasterData> {
  const used = new UsedCodes();
  const ids = new IdLines();
  let company: Company | undefined;

  function accept(entry: Entry): Journal {
    const journal = parseJournal(name, entry);
    const { id, currency } = journal;
    const earlier = ids.add(id, entry.line);
    if (earlier !== undefined) {
      const message = `${name}, line ${entry.line}: the id ${quoted(id)} is also on line ${earlier}.`;
      throw badFile(message, 'Give each journal an id of its own, or remove the copy.');
    }
    checkJournalCount(name, ids.size);
    if (currency !== undefined) {
      company ??= { currency };
      if (currency !== company.currency) {
        const message = `Journal ${id} is in ${currency} and earlier ones are in ${company.currency}, so totals mix currencies.`;
        findings.add({ code: 'mixed-currencies', message, journal: id }, currency);
      }
    }
    used.add(journal);
    return journal;
  }

  for await (const piece of text()) yield { journals: splitter.write(piece).map(accept), company };
  yield { journals: splitter.end().map(accept), company };
  return { company: company ?? {}, ...used.masterData() };
}

/** Neutral journals, one to a line. */
export const ndjson: MarkedFormat = {
  name: 'ndjson',
  holds: JOURNAL_FIELDS,
  holdsOnly: 'journals',
  hasOpeningBalances: false,
  recognises: (head) => /^\s*\{\s*(["}]|$)/.test(head),
  read: (pass) => readJournals(pass, splitLines(pass.name)),
};

/** The same journals as one array. */
export const json: MarkedFormat = {
  ...ndjson,
  name: 'json',
  recognises: (head) => /^\s*\[\s*([{\]]|$)/.test(head),
  read: (pass) => readJournals(pass, splitArray(pass.name)),
};
