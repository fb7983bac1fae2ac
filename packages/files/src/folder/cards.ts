import type { Journal, OpeningBalance } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Findings } from '../findings.js';
import type { Format } from '../format.js';
import { ledgerFile } from '../ledger-file.js';
import { passesOver } from '../open-content.js';
import { netBalances } from '../stated-balances.js';
import { groupBy } from '../table/group-by.js';
import { reportGaps } from './gaps.js';
import { counts, markOf } from './marks.js';
import { chartOf, joinMasterData, sharedFields } from './master-data.js';
import { type Entry, joinAccount, runOf, totalOf } from './one-account.js';
import { numberIn, type Signal, type Surveyed, survey } from './survey.js';
import { type Piece, vouchersOf } from './vouchers.js';
import type { Chart } from './year-end.js';

/** A card has one side of most journals. */
export const isCard = ({ marks, unbalanced, accounts }: Surveyed): boolean =>
  accounts.size === 1 || unbalanced * 2 > marks.length;

/** Cuts each journal by account and day, since another card of that account may cover other days. */
async function piecesOf(card: Surveyed, signal: Signal): Promise<(Piece & Entry)[]> {
  const pieces: (Piece & Entry)[] = [];
  for await (const whole of card.ledger.journals({ signal })) {
    for (const [account, onAccount] of groupBy(whole.lines, (line) => line.account)) {
      for (const [date, lines] of groupBy(onAccount, (line) => line.date ?? whole.date)) {
        const journal: Journal = { ...whole, date, lines };
        const mark = markOf({ ...journal, number: numberIn(card, whole) });
        pieces.push({ account, journal, mark, amount: totalOf(lines) });
      }
    }
  }
  return pieces;
}

function openingsOf(
  cards: ReadonlyMap<Surveyed, readonly Entry[]>,
  chart: Chart,
  findings: Findings,
): OpeningBalance[] {
  const all = [...cards].flatMap(([card, entries]) => {
    const kept = netBalances(card.summary.openingBalances ?? []);
    const byAccount = groupBy(entries, ({ account }) => account);
    return [...new Set([...byAccount.keys(), ...kept.map(({ account }) => account)])].map((account) => {
      const opening = kept.find((balance) => balance.account === account)?.amount;
      return { account, run: runOf(card, byAccount.get(account) ?? [], opening) };
    });
  });
  const [date] = [...cards.keys()].flatMap(({ summary }) => summary.openingBalances?.[0]?.date ?? []).sort();
  return [...groupBy(all, ({ account }) => account)].flatMap(([account, found]) => {
    const runs = found.map(({ run }) => run);
    const amount = joinAccount(account, runs, chart, findings);
    return amount === '0.00' ? [] : compact({ account, amount, date });
  });
}

/** Account cards as one file, which is held in memory because each journal is scattered over them. */
export async function joinCards(
  [first, ...others]: readonly [Surveyed, ...Surveyed[]],
  findings: Findings,
  signal: Signal,
): Promise<Surveyed> {
  const cards = [first, ...others];
  const pieces = new Map<Surveyed, (Piece & Entry)[]>();
  for (const card of cards) pieces.set(card, await piecesOf(card, signal));
  const masterData = joinMasterData(cards);

  const openingBalances = openingsOf(pieces, chartOf(cards), findings);
  const journals = vouchersOf([...pieces.values()].flat().filter(({ mark }) => counts(mark)));
  // An account may be quiet for months, so there is a gap only before a card that continues another.
  const isFirstOfItsAccounts = ({ first: start, accounts }: Surveyed): boolean =>
    !cards.some((card) => card.last < start && [...accounts].some((account) => card.accounts.has(account)));
  reportGaps(cards, isFirstOfItsAccounts, findings);

  const format: Format = {
    name: first.ledger.format,
    holds: sharedFields(cards),
    holdsOnly: first.ledger.capabilities.holdsOnly,
    hasOpeningBalances: true,
    async *read() {
      yield { journals };
      return { ...masterData, openingBalances };
    },
  };
  const joined = await survey({ ...first, ledger: ledgerFile(format, passesOver(first.content)) }, signal);
  if (joined.unbalanced > 0) {
    const message = `The account cards leave ${joined.unbalanced} of ${journals.length} journals out of balance, so some accounts have no card.`;
    findings.add({ code: 'missing-cards', message });
  }
  return joined;
}
