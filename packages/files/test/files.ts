import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isBlocking } from '@crossledger/core/adapter';
import { expect } from 'vitest';
import { collect, scratchFolder } from '#fixtures/support';
import { openLedgerFile } from '../src/index.js';

const fixture = (name) => readFileSync(new URL(`../../../test-fixtures/files/${name}`, import.meta.url), 'utf8');

/** The same two journals in both formats. */
export const bakeryXaf = fixture('bakery.xaf');
export const bakeryNdjson = fixture('bakery.ndjson');
export const bakeryJournals = bakeryNdjson
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

export function save(content, name = 'books') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export const open = (content, options?) => openLedgerFile(save(content), options);
export const journalsOf = async (content, options?) => collect((await open(content, options)).journals());
export const findingsOf = async (content) => (await open(content)).findings();
export const refusal = (code, message) => ({ code, message: expect.stringMatching(message), hint: expect.any(String) });

export const bageriSie = fixture('bageri.se');

export function xaf2(...lines) {
  const line = ([account, side, amount]) =>
    `<line><accountID>${account}</accountID><${side}Amount>${amount}</${side}Amount></line>`;
  return `<auditfile><header><auditfileVersion>CLAIR2.00.00</auditfileVersion><fiscalYear>2026</fiscalYear></header>
<transactions><journal><transaction><transactionID>1</transactionID><period>2026</period><transactionDate>2026-01-05</transactionDate>
${lines.map(line).join('\n')}</transaction><journalID>M</journalID></journal></transactions></auditfile>`;
}

export const saftFile = `<n1:AuditFile xmlns:n1="urn:StandardAuditFile-Taxation-Financial:DK"><n1:GeneralLedgerEntries><n1:Journal><n1:Transaction>
<n1:TransactionID>1</n1:TransactionID><n1:TransactionDate>2026-01-05</n1:TransactionDate>
<n1:Line><n1:AccountID>6000</n1:AccountID><n1:DebitAmount><n1:Amount>-20</n1:Amount></n1:DebitAmount></n1:Line>
</n1:Transaction></n1:Journal></n1:GeneralLedgerEntries><n1:Header><n1:DefaultCurrencyCode>DKK</n1:DefaultCurrencyCode></n1:Header>
<n1:SourceDocuments><n1:Transaction><n1:Line/></n1:Transaction></n1:SourceDocuments></n1:AuditFile>`;

export const blockingIn = async (content, options?) =>
  (await (await open(content, options)).findings()).filter(isBlocking).map(({ code }) => code);

/** `{ 1930: '5.00' }` as a list of balances, in the order of the codes. */
export const balancesOf = (amounts) =>
  Object.entries(amounts)
    .map(([account, amount]) => ({ account, amount }))
    .sort((a, b) => (a.account < b.account ? -1 : 1));
