import { describe, expect, it } from 'vitest';
import { headerFit, isMute } from './header-fit.js';
import { meaningOf } from './header-meaning.js';

const fitOf = (header, purpose) => headerFit(meaningOf(header), purpose);

describe('a header', () => {
  it.each(['G/L Account No.', 'gl_account_no', 'GLAccountNo'])('%s is read word by word', (header) => {
    expect(meaningOf(header).words).toEqual(['gl', 'account', 'no']);
  });

  it.each([
    ['date', 'Posting date', 'Document date'],
    ['date', 'Document date', 'Due date'],
    ['amount', 'Amount in local currency', 'Amount'],
    ['amount', 'Amount', 'Amount in currency'],
    ['account', 'Sachkonto', 'Kontobezeichnung'],
    ['number', 'Voucher no', 'Batch no'],
  ])('names the %s better as %s than as %s', (purpose, better, worse) => {
    expect(fitOf(better, purpose)).toBeGreaterThan(fitOf(worse, purpose));
  });

  it.each([
    ['account', 'Gegenkonto'],
    ['account', 'Bank account'],
    ['account', 'Account type'],
    ['amount', 'VAT amount'],
    ['number', 'Line no'],
  ])('does not name the %s as %s', (purpose, header) => {
    expect(fitOf(header, purpose)).toBe(0);
  });

  it('says nothing in a language that is not known', () => {
    expect(['Osszeg', '', 'Amount'].map((header) => isMute(meaningOf(header)))).toEqual([true, true, false]);
  });
});
