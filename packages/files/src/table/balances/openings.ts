import { type Amount, type Finding, type OpeningBalance, subtractAmounts, sumAmounts } from '@crossledger/core';
import type { Findings } from '../../findings.js';
import { isSameSize, type Sign } from './entries.js';
import type { Break } from './running-balance.js';
import { hasBalanceRow, type Section, type SectionReading } from './sections.js';

const isInDoubt = ({ readings: [one, other] }: Section): boolean =>
  other !== undefined && one.opening !== other.opening;

function readingWith({ readings: [one, other] }: Section, sign: Sign): SectionReading {
  return other?.sign === sign ? other : one;
}

/** The sign of the balance column on accounts whose own rows do not show it. `isMixed` if it may differ per account. */
function signOfTheRest(
  accounts: readonly Section[][],
  usual: Sign,
): { sign: Sign; isProven: boolean; isMixed: boolean } {
  const firsts = accounts.flatMap((sections) => sections.slice(0, 1));
  const sure = accounts.flat().filter(({ readings }) => readings[1] === undefined);
  const opposite: Sign = usual === 1 ? -1 : 1;
  const isMixed = sure.some(({ readings: [{ sign }] }) => sign === opposite);
  const addsUp = (tried: Sign): boolean =>
    sumAmounts(firsts.map((section) => readingWith(section, tried).opening ?? '0.00')) === '0.00';
  const proven = [usual, opposite].find(addsUp);
  // Accounts that are negative throughout show that the column does not give each its usual side. One may be overdrawn.
  const negative = sure.filter(
    ({ lines }) => lines.length > 0 && lines.every(({ balance }) => balance?.startsWith('-')),
  );
  const showsMinus = negative.length > 1;
  return { sign: proven ?? usual, isProven: proven !== undefined || (showsMinus && !isMixed), isMixed };
}

function mismatch(account: string, what: string, { line, stated, expected }: Break): Finding {
  const message = `Line ${line} gives account ${account} ${what} of ${stated}, but its opening balance and lines give ${expected}, a difference of ${subtractAmounts(expected, stated)}.`;
  return { code: 'closing-balance', message, account };
}

function sideUnknown({ account, line, readings: [one, other] }: Section): Finding {
  const message = `The balance on line ${line} means that account ${account} opens at ${one.opening} or at ${other?.opening}: the file does not show whether it is a debit or a credit. Give the opening balance a row of its own, in the debit or the credit column, or leave the balances out with --column balance=`;
  return { code: 'closing-balance', message, account };
}

/** The later section takes up where the earlier one ends, and is no list of its own such as another customer's. */
function goesOn(earlier: Section, later: Section): boolean {
  const [last, first] = [earlier.lines.at(-1)?.date, later.lines[0]?.date];
  return last !== undefined && first !== undefined && first > last;
}

/** The opening balance of each account, with a finding for each stated balance that it and the lines do not give. */
export function settleAccounts(accounts: readonly Section[][], usual: Sign, findings: Findings): OpeningBalance[] {
  const rest = signOfTheRest(accounts, usual);
  const openings: OpeningBalance[] = [];
  for (const sections of accounts) {
    let before: { readonly section: Section; readonly closing: Amount } | undefined;
    for (const section of sections) {
      const { account, line } = section;
      const { opening = '0.00', closing, breaks, missedClosings } = readingWith(section, rest.sign);
      if (breaks[0]) findings.add(mismatch(account, 'a running balance', breaks[0]));
      for (const missed of missedClosings) findings.add(mismatch(account, 'a closing balance', missed));

      const isStated = hasBalanceRow(section);
      const lacksSide = isInDoubt(section) && !rest.isProven && (rest.isMixed || !isStated);
      const isRestated = before !== undefined && isSameSize(opening, before.closing);
      if (before && !isRestated && opening !== '0.00' && goesOn(before.section, section)) {
        findings.add(
          mismatch(account, 'a balance brought forward', { line, stated: opening, expected: before.closing }),
        );
      } else if (!isRestated) {
        if (lacksSide) findings.add(sideUnknown(section));
        if (opening !== '0.00' && (isStated || !lacksSide)) openings.push({ account, amount: opening });
      }
      before = { section, closing };
    }
  }
  return openings;
}
