import type { Journal } from '@crossledger/core';
import { child } from '@crossledger/wire';
import type { Batch, MasterData, Pass } from '../format.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { UsedCodes } from '../used-codes.js';
import { checkLedgerRead } from '../xml/unread-money.js';
import { XAF_TOTALS } from './amounts.js';
import { JournalMapper } from './journals.js';
import { readMasterData } from './master-data.js';
import { readOpeningBalances } from './opening-balances.js';
import { outlineReader } from './outline.js';
import { type Placed, Settings } from './settings.js';

const MASTER_DATA = ['header', 'customersSuppliers', 'generalLedger', 'vatCodes', 'periods', 'obLine'];
const CONTINUATION = /<!--[^>]{0,200}Vervolgbestand/i;

/** One pass over an audit file of version 3 or 4. */
export async function* readXaf(pass: Pass, isVersion4: boolean): AsyncGenerator<Batch, MasterData> {
  const settings = new Settings(pass);
  const mapper = new JournalMapper(pass);
  const used = new UsedCodes();
  const waiting: Placed[] = [];
  const reader = outlineReader(pass.name, (record, ancestors) => waiting.push(settings.place(record, ancestors)));

  let isFirstPiece = true;
  for await (const piece of pass.text()) {
    if (isFirstPiece && CONTINUATION.test(piece)) {
      const message =
        'The file is a later part of a split export (Vervolgbestand), so it holds only some of the books.';
      pass.findings.add({ code: 'partial-file', message });
    }
    isFirstPiece = false;
    reader.write(piece);
    const journals: Journal[] = [];
    for (const { transaction, position, setting } of waiting.splice(0)) {
      const journal = mapper.map(transaction, setting ?? (await settings.lookAhead(position)));
      used.add(journal);
      journals.push(journal);
    }
    yield { journals, company: settings.company };
  }

  const root = reader.end();
  if (!child(root, 'company')) throw badFile(`${pass.name} has no <company>, so it holds no books.`, EXPORT_AGAIN);
  const masterData = readMasterData(pass, root, used.masterData(), isVersion4);
  const { totals } = mapper;
  const section = child(root, 'company', 'transactions');
  const hasAccounts =
    masterData.accounts.length > 0 || child(root, 'company', 'openingBalance', 'obLine') !== undefined;
  checkLedgerRead(pass, { root, masterData: MASTER_DATA, section, hasAccounts, totals });
  totals.check(pass, section, XAF_TOTALS);
  used.reportUndeclared(masterData, pass.findings);
  return { ...masterData, openingBalances: readOpeningBalances(pass, root, masterData.accounts) };
}
