import type { Balance, StatedBalances } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Findings } from '../findings.js';
import { badFile, quoted } from '../refusals.js';
import { netBalances, netMonths, subtractBalances } from '../stated-balances.js';
import { isCard, joinCards } from './cards.js';
import { reportGaps } from './gaps.js';
import type { Joining } from './joined-format.js';
import { shareDays } from './marks.js';
import { chartOf } from './master-data.js';
import { Openings } from './openings.js';
import { markCopies } from './overlaps.js';
import { reportStrays } from './strays.js';
import { inOrderOfTime, type Signal, type Surveyed } from './survey.js';

/** Gives the files with all account cards as one of them. */
async function withCardsJoined(files: readonly Surveyed[], findings: Findings, signal: Signal): Promise<Surveyed[]> {
  const isBareOpening = ({ marks, summary }: Surveyed): boolean =>
    marks.length === 0 && summary.openingBalances?.length === 1;
  const cards = files.some(isCard) ? files.filter((file) => isCard(file) || isBareOpening(file)) : [];
  const whole = files.filter((file) => !cards.includes(file));
  for (const card of cards) {
    const rival = whole.find(
      (file) => shareDays(file, card) && [...card.accounts].some((one) => file.accounts.has(one)),
    );
    if (rival === undefined) continue;
    throw badFile(
      `${card.content.name} has one side of its journals, and ${quoted(rival.name)} has whole journals on the same account and days.`,
      'Keep either the account cards or the whole journals.',
    );
  }
  const [first, ...others] = cards;
  if (first === undefined || others.length === 0) return [...files];
  return inOrderOfTime([...whole, await joinCards([first, ...others], findings, signal)]);
}

/** The last closing balances, as they would be if no result had gone to equity without a journal. */
function closingOf(stated: readonly Balance[], shifts: readonly Balance[]): Balance[] {
  const adjusted = new Map(subtractBalances(stated, shifts).map(({ account, amount }) => [account, amount]));
  return stated.map(({ account }) => ({ account, amount: adjusted.get(account) ?? '0.00' }));
}

function statedBy(files: readonly Surveyed[], { balances, shifts }: Openings): StatedBalances | undefined {
  const stated = files.map(({ summary }) => summary.statedBalances);
  if (stated.every((one) => one === undefined)) return undefined;
  const starts = files.flatMap(({ summary, first }) => summary.statedBalances?.from ?? (first || []));
  const last = stated.at(-1);
  const newest = new Map(stated.flatMap((one) => one?.months?.map(({ month }) => [month, one] as const) ?? []));
  const months = stated.flatMap((one) => one?.months?.filter(({ month }) => newest.get(month) === one) ?? []);
  return compact({
    from: starts.sort()[0],
    to: last?.to,
    opening: stated[0]?.opening && netBalances(balances),
    closing: last?.closing && closingOf(last.closing, shifts),
    months: stated.every((one) => one?.months) ? netMonths(months) : undefined,
  });
}

/** Files of journals as one set of books. */
export async function joinBooks(given: readonly Surveyed[], findings: Findings, signal: Signal): Promise<Joining> {
  const files = await withCardsJoined(given, findings, signal);
  markCopies(files, findings);
  reportStrays(files, findings);
  const openings = new Openings(chartOf(files), findings, signal);
  await openings.addAll(files);
  reportGaps(files, (file) => openings.followOn.has(file), findings);
  return { files, openingBalances: openings.balances, statedBalances: statedBy(files, openings) };
}
