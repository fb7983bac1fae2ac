import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { open } from '../../test/files.js';

it('reads the customer and the type of a Portuguese transaction', async () => {
  const file =
    await open(`<AuditFile><Header/><MasterFiles><Customer><CustomerID>C1</CustomerID><CompanyName>Cais</CompanyName></Customer></MasterFiles>
<GeneralLedgerEntries><Journal><JournalID>V</JournalID><Transaction><TransactionDate>2026-12-31</TransactionDate>
<DocArchivalNumber>1</DocArchivalNumber><TransactionType>A</TransactionType><CustomerID>C1</CustomerID><Lines>
<DebitLine><AccountID>2111</AccountID><DebitAmount>5.00</DebitAmount></DebitLine>
<CreditLine><AccountID>711</AccountID><CreditAmount>5.00</CreditAmount></CreditLine></Lines></Transaction></Journal></GeneralLedgerEntries></AuditFile>`);
  const [journal] = await collect(file.journals());
  expect(journal?.kind).toBe('closing');
  expect(journal?.lines.map(({ party }) => party?.code)).toEqual(['C1', undefined]);
  expect(await file.parties()).toEqual([{ role: 'customer', code: 'C1', name: 'Cais' }]);
});
