import { type Company, comparePeriods, formatPeriod, type JournalField } from '@crossledger/core';
import { JOURNAL_FIELDS } from '@crossledger/core/adapter';
import type { MasterData } from '../format.js';
import { badFile, option, quoted } from '../refusals.js';
import { compareText } from './marks.js';
import type { Surveyed } from './survey.js';

const LEGAL_FORM = /\b(b\.?v|n\.?v|v\.?o\.?f|oyj?|ab|as|aps|gmbh|ltd|limited|inc|sarl|sas?)\b\.?/g;
/** A shorter code is a number in one system, which says nothing about the company in another. */
const SHORTEST_REGISTRATION = 6;
const ONE_COMPANY = `Give each a folder of its own, or choose one file with ${option('entry', 'NAME')}.`;

const plain = (text = ''): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
const nameOf = ({ name = '' }: Company): string => plain(name.toLowerCase().replace(LEGAL_FORM, ''));

function areOfOneCompany(a: Surveyed, b: Surveyed): boolean {
  const [ours, theirs] = [a.summary.company, b.summary.company];
  const [code, otherCode] = [plain(ours.code), plain(theirs.code)];
  const areRegistered = Math.min(code.length, otherCode.length) >= SHORTEST_REGISTRATION;
  if (areRegistered && (code.includes(otherCode) || otherCode.includes(code))) return true;
  if (code && otherCode && code !== otherCode && a.ledger.format === b.ledger.format) return false;
  return !nameOf(ours) || !nameOf(theirs) || nameOf(ours) === nameOf(theirs);
}

/** Refuses files of different companies or currencies. */
export function checkSameBooks(source: string, files: readonly Surveyed[]): void {
  const distinct = [...new Map(files.map((file) => [JSON.stringify(file.summary.company), file])).values()];
  const label = ({ name, code }: Company): string => [name, code && `(${code})`].join(' ').trim();
  for (const [position, a] of distinct.entries()) {
    for (const b of distinct.slice(position + 1)) {
      const [ours, theirs] = [a.summary.company, b.summary.company];
      const refuse = (what: string, one: string, other: string): Error =>
        badFile(`${source} mixes ${what}: ${quoted(a.name)} has ${one}, and ${quoted(b.name)} ${other}.`, ONE_COMPANY);
      if (ours.currency && theirs.currency && ours.currency !== theirs.currency)
        throw refuse('currencies', ours.currency, theirs.currency);
      if (!areOfOneCompany(a, b)) throw refuse('companies', quoted(label(ours)), quoted(label(theirs)));
    }
  }
}

/** A label that only some files hold would seem to be missing from the journals of the others. */
export function sharedFields(files: readonly Surveyed[]): JournalField[] {
  const withJournals = files.filter(({ marks }) => marks.length > 0);
  const deciding = withJournals.length > 0 ? withJournals : files;
  return JOURNAL_FIELDS.filter((field) => deciding.every(({ ledger }) => ledger.capabilities.holds.includes(field)));
}

/** Every code once. Where files describe it differently, the newest wins. */
export function joinMasterData(files: readonly Surveyed[]): MasterData {
  function joined<T extends object>(listOf: (data: MasterData) => readonly T[], keyOf: (item: T) => string): T[] {
    const items = new Map<string, T>();
    for (const item of files.flatMap(({ summary }) => listOf(summary)))
      items.set(keyOf(item), { ...items.get(keyOf(item)), ...item });
    return [...items].sort(([a], [b]) => compareText(a, b)).map(([, item]) => item);
  }
  const byCode = ({ code }: { readonly code: string }): string => code;
  const [company = {}] = joined(
    (data) => [data.company],
    () => '',
  );
  return {
    company,
    accounts: joined(({ accounts }) => accounts, byCode),
    parties: joined(
      ({ parties }) => parties,
      ({ role, code }) => `${role} ${code}`,
    ),
    dimensions: joined(
      ({ dimensions }) => dimensions,
      ({ type, code }) => JSON.stringify([type, code]),
    ),
    periods: joined(({ periods }) => periods, formatPeriod).sort(comparePeriods),
    daybooks: joined(({ daybooks }) => daybooks, byCode),
    taxCodes: joined(({ taxCodes }) => taxCodes, byCode),
  };
}

export const chartOf = (files: readonly Surveyed[]): Map<string, MasterData['accounts'][number]> =>
  new Map(joinMasterData(files).accounts.map((account) => [account.code, account]));
