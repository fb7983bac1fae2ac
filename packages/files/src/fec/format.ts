import { addAmounts, type Journal } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Batch, Format, MasterData, Pass } from '../format.js';
import { JournalIds } from '../journal-ids.js';
import { dayOf, type NamedRow } from '../named-row.js';
import { withSharedReference } from '../shared-reference.js';
import { UsedCodes } from '../used-codes.js';
import { toLine } from './lines.js';
import { joinAcrossDates, type OpenEntry } from './open-entries.js';

const OPENING_CODE = /^(AN|ANO|RAN|OUV)$/i;
const OPENING_NAME = /(^|\s)[aà][ -]?nouveaux?\b/i;

/** The rows of a file, in whichever form it has. */
export type FecRows = (pass: Pass) => AsyncIterable<NamedRow[]>;

/** Some systems number the lines in place of the entries, so that no number comes twice. */
async function numbersLines(pass: Pass, fecRows: FecRows): Promise<boolean> {
  const seen = new Set<string>();
  for await (const rows of fecRows(pass)) {
    for (const row of rows) {
      const key = `${row.text('JournalCode')}\n${row.text('EcritureNum')}`;
      if (seen.has(key)) return false;
      seen.add(key);
    }
  }
  return true;
}

async function* readFec(pass: Pass, fecRows: FecRows): AsyncGenerator<Batch, MasterData> {
  const isNumberedByLine = await numbersLines(pass, fecRows);
  const ids = new JournalIds(pass.name);
  const used = new UsedCodes();
  const names = new Map<string, string | undefined>();
  // An entry stays open until it balances, since its lines can be scattered.
  const open = new Map<string, OpenEntry>();
  let previousKey = '';

  function toJournal({ first, date, lines }: OpenEntry): Journal {
    const [daybook, number] = [first.text('JournalCode'), first.text('EcritureNum')];
    const isOpening = OPENING_CODE.test(daybook ?? '') || OPENING_NAME.test(first.text('JournalLib') ?? '');
    const journal = compact({
      id: ids.next(Number(date.slice(0, 4)), daybook, number),
      daybook,
      number,
      kind: isOpening ? ('opening' as const) : undefined,
      date,
      description: first.text('EcritureLib'),
      ...withSharedReference(lines),
    });
    used.add(journal);
    return journal;
  }

  function take(row: NamedRow): Journal[] {
    const date = dayOf(row.required('EcritureDate'));
    if (date === undefined) throw row.fault('EcritureDate', 'a date like 20260331');
    const key = [row.text('JournalCode'), date, isNumberedByLine ? '' : row.code('EcritureNum')].join('\n');
    const previous = open.get(previousKey);
    const ended = previous?.balance === '0.00' && (key !== previousKey || isNumberedByLine) ? [previous] : [];
    if (ended.length > 0) open.delete(previousKey);
    previousKey = key;

    const line = toLine(row);
    const entry = open.get(key) ?? { first: row, date, lines: [], balance: '0.00' };
    entry.lines.push(line);
    entry.balance = addAmounts(entry.balance, line.amount);
    open.set(key, entry);
    names.set(`account ${line.account}`, row.text('CompteLib'));
    names.set(`daybook ${row.text('JournalCode')}`, row.text('JournalLib'));
    if (line.party) names.set(`${line.party.role} ${line.party.code}`, row.text('CompAuxLib'));
    return ended.map(toJournal);
  }

  for await (const rows of fecRows(pass)) yield { journals: rows.flatMap(take) };
  yield { journals: joinAcrossDates([...open.values()]).map(toJournal) };
  const codes = used.masterData();
  return {
    ...codes,
    company: {},
    accounts: codes.accounts.map((one) => compact({ ...one, name: names.get(`account ${one.code}`) })),
    daybooks: codes.daybooks.map((one) => compact({ ...one, name: names.get(`daybook ${one.code}`) })),
    parties: codes.parties.map((one) => compact({ ...one, name: names.get(`${one.role} ${one.code}`) })),
  };
}

/** The French Fichier des écritures comptables. */
export const fecFormat = (rows: FecRows): Format => ({
  name: 'fec',
  holds: [
    'daybook',
    'reference',
    'description',
    'line.description',
    'line.reference',
    'line.date',
    'line.party',
    'line.foreign',
  ],
  holdsOnly: 'journals',
  hasOpeningBalances: false,
  read: (pass) => readFec(pass, rows),
});
