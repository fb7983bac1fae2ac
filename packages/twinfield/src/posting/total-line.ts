import { absAmount, compareAmounts, type JournalDraft, type Line } from '@crossledger/core';
import type { Remarks } from '@crossledger/core/adapter';
import type { Directory } from '../directory.js';
import type { ChosenDaybook } from './daybook.js';
import type { Known } from './known-codes.js';

/** By daybook, in how many of a call's entries each account occurs. */
export function countAccounts(drafts: readonly JournalDraft[]): (draft: JournalDraft, account: string) => number {
  const key = ({ daybook, kind }: JournalDraft, account: string): string => JSON.stringify([daybook ?? kind, account]);
  const counts = new Map<string, number>();
  for (const draft of drafts) {
    for (const account of new Set(draft.lines.map((line) => line.account))) {
      counts.set(key(draft, account), (counts.get(key(draft, account)) ?? 0) + 1);
    }
  }
  return (draft, account) => counts.get(key(draft, account)) ?? 0;
}

interface BankContext {
  readonly account: string | undefined;
  count(account: string): number;
  readonly known: Known;
  readonly directory: Directory;
  readonly signal?: AbortSignal;
}

/** No request names a daybook's own account. It is the one that its entries share: on the balance sheet, and unlabelled. */
async function likelyBankLine(
  lines: readonly Line[],
  code: string,
  bank: BankContext,
  remarks: Remarks,
): Promise<Line | undefined> {
  const best = (among: readonly Line[], score: (line: Line) => number): Line[] => {
    const top = among.reduce((highest, line) => Math.max(highest, score(line)), 0);
    return among.filter((line) => score(line) === top);
  };
  const isTie = (among: readonly Line[]): boolean => among.some(({ account }) => account !== among[0]?.account);
  const shared = best(lines, ({ account }) => bank.count(account));
  const rates = [...bank.known.vatCodes.values()].flatMap((vat) => vat.rates);
  const isVat = ({ account }: Line): boolean =>
    rates.some((rate) => rate.accounts.some((one) => one.account === account));
  const plain = best(shared, (line) =>
    Number(!(line.party ?? line.tax?.code ?? line.dimensions?.length ?? isVat(line))),
  );
  const balanceSheet = isTie(plain) ? await bank.directory.dimensions({ dimtype: 'BAS' }, bank.signal) : undefined;
  const likely = best(plain, ({ account }) => Number(balanceSheet?.has(account) ?? true));
  if (isTie(likely)) {
    const message = `Account ${likely[0]?.account} was taken for that of daybook ${code}. The option bankAccounts settles it.`;
    remarks.warn({ code: 'bank-account-assumed', field: 'lines', message });
  }
  return likely[0];
}

/** The line on a bank or cash daybook's own account. */
export async function bankLine(
  { lines }: JournalDraft,
  { code }: ChosenDaybook,
  bank: BankContext,
  remarks: Remarks,
): Promise<Line | undefined> {
  if (bank.account === undefined) return likelyBankLine(lines, code, bank, remarks);
  const line = lines.find(({ account }) => account === bank.account);
  const message = `An entry in daybook ${code} needs a line on its account ${bank.account}.`;
  if (line === undefined) remarks.problems.push({ code: 'no-total-line', field: 'lines', message });
  return line;
}

/** The line of an invoice's customer or supplier. Some systems repeat the party on every line. */
export async function partyLine(
  { lines }: JournalDraft,
  { code, category }: ChosenDaybook,
  { known, directory, signal }: { readonly known: Known; readonly directory: Directory; readonly signal?: AbortSignal },
  remarks: Remarks,
): Promise<Line | undefined> {
  const role = category === 'sales' ? 'customer' : 'supplier';
  const candidates = lines.filter(({ party }) => party && (known.find(party) ?? party).role === role);
  const balanceSheet = candidates.length > 1 ? await directory.dimensions({ dimtype: 'BAS' }, signal) : undefined;
  const unlikely = ({ account, tax }: Line): number => (tax?.code ? 2 : 0) + (balanceSheet?.has(account) ? 0 : 1);
  const [total] = candidates.toSorted(
    (a, b) => unlikely(a) - unlikely(b) || compareAmounts(absAmount(b.amount), absAmount(a.amount)),
  );
  // A second party, or a second line on the control account, would lose its open item.
  const second = lines.some(
    (line) =>
      line !== total && line.party && (line.party.code !== total?.party?.code || line.account === total.account),
  );
  if (total !== undefined && !second) return total;
  const message = `An entry in the ${category} daybook ${code} needs exactly one line for one ${role}. Post this one to a general daybook.`;
  remarks.problems.push({ code: 'no-total-line', field: 'lines', message });
  return undefined;
}
