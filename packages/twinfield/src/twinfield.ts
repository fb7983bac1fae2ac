import type { Saved } from '@crossledger/core';
import { compact, Poster, reversalEntry, throwIfAborted } from '@crossledger/core/adapter';
import { readAccounts } from './accounts/accounts.js';
import type { Twinfield, TwinfieldLogin } from './api.js';
import { readBalances } from './balances/balances.js';
import { browse, readBrowseColumns } from './browse/browse.js';
import { capabilities } from './capabilities.js';
import { TwinfieldClient } from './client/client.js';
import type { Connection } from './client/connection.js';
import { search, searchCodes } from './client/finder.js';
import { processXml } from './client/raw.js';
import { readDaybooks } from './daybooks/daybooks.js';
import { readDimensions, readFixedAssets, saveDimension } from './dimensions/dimensions.js';
import { Directory } from './directory.js';
import { readChanges } from './journals/changes.js';
import { readJournals } from './journals/read-journals.js';
import { deleteJournal, makeFinal, readJournal } from './journals/transaction.js';
import { match } from './open-items/matching.js';
import { readOpenItems } from './open-items/open-items.js';
import { parseOptions, schemas, type TwinfieldCompanyOptions, type TwinfieldPostingOptions } from './options.js';
import { readParties } from './parties/parties.js';
import { saveParty } from './parties/save-party.js';
import { readPeriodTable } from './periods/periods.js';
import type { Dated } from './posting/period.js';
import { markerOf, readMarkers } from './posting/read-markers.js';
import { readOriginal } from './posting/reversing.js';
import { invoiceRoute, journalRoute } from './posting/routes.js';
import { Sender } from './posting/sender.js';
import { readTaxCodes } from './tax/vat-codes.js';

/** Puts one company's ledger together. */
export function openCompany(
  connection: Connection,
  settings: TwinfieldCompanyOptions,
  login: TwinfieldLogin,
  posters: Map<string, Poster<Dated>>,
): Twinfield {
  const client = new TwinfieldClient(connection, settings.company);
  const directory = new Directory(client);
  const books = { client, directory, settings };
  const sender = new Sender(books);
  // One poster runs its posts one after the other, which two for one company would not.
  const poster =
    posters.get(settings.company.toUpperCase()) ??
    new Poster<Dated>({
      readMarkers: (scope, signal) => readMarkers(books, scope, signal),
      markerOf: (id, signal) => markerOf(books, id, signal),
      clock: connection.clock,
      settleMs: connection.settings.settleMs,
    });
  posters.set(settings.company.toUpperCase(), poster);
  const options = (call: TwinfieldPostingOptions = {}): TwinfieldPostingOptions => ({
    ...settings,
    ...compact(parseOptions(schemas.call, call)),
  });
  const changing = (save: Promise<Saved>): Promise<Saved> => save.finally(() => directory.forget());

  return {
    ...login,
    capabilities,
    async company(call) {
      throwIfAborted(call?.signal);
      return directory.company(call?.signal);
    },
    accounts: (call) => readAccounts(client, call?.signal),
    parties: (call) => readParties(client, call?.signal),
    dimensions: (call) => readDimensions(client, call?.signal),
    periods: (call) => readPeriodTable(client, call?.signal),
    settleMs: connection.settings.settleMs,
    daybooks: (call) => readDaybooks(client, call?.signal),
    taxCodes: (call) => readTaxCodes(client, call?.signal),
    currencies: (call) => searchCodes(client, 'CUR', {}, call?.signal),
    fixedAssets: (call) => readFixedAssets(client, call?.signal),
    journals: (filter) => readJournals(books, filter),
    journal: (id, call) => readJournal(books, id, call?.signal),
    balances: (filter) => readBalances(books, filter),
    openItems: (filter) => readOpenItems(books, filter),
    changes: (cursor, call) => readChanges(books, cursor, call?.signal),
    post: async (entries, call) => poster.post(entries, journalRoute(books, sender, options(call)), call),
    check: async (entries, call) => poster.check(entries, journalRoute(books, sender, options(call)), call),
    postInvoices: async (entries, call) => poster.post(entries, invoiceRoute(books, sender, options(call)), call),
    // Twinfield's own reversal takes no marker, so the opposite is posted. It repeats the invoice number on purpose.
    async reverse(id, call) {
      const { journal, original } = await readOriginal(books, id, call?.signal);
      const route = journalRoute(books, sender, { ...options(call), repeatedInvoiceNumber: 'allow' }, original);
      return poster.postOne(reversalEntry(journal, call), route, call);
    },
    makeFinal: (id, call) => makeFinal(client, id, call?.signal),
    delete: (id, reason, call) => deleteJournal(client, id, reason, call?.signal),
    match: (sets, call) => match(client, sets, call?.signal),
    saveParty: (party, call) => changing(saveParty(client, party, call?.signal)),
    saveDimension: (dimension, call) => changing(saveDimension(client, dimension, call?.signal)),
    browse: (query, call) => browse(client, query, call?.signal),
    browseColumns: (code, call) => readBrowseColumns(client, code, call?.signal),
    search: (query, call) => search(client, query, call?.signal),
    processXml: (document, call) => processXml(client, document, call?.signal),
  };
}
