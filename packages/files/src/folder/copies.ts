import type { Mark } from './marks.js';
import { agree, covers, isNumbered, journals, type Pair, pairUp, shareDaybook, type Twins, without } from './pairs.js';

const byMoney = ({ money }: Mark): string => money;

/** Two formats may spell the numbers and daybooks of the same journals differently, and a system may renumber them. */
function relabelled({ earlier, later, names, findings }: Pair, ours: Mark[], theirs: Mark[]): Twins[] {
  const twins = pairUp(ours, theirs, byMoney, () => true);
  const fewest = Math.min(ours.length, theirs.length);
  const days = new Set(twins.map(([{ date }]) => date));
  const areAllAlike = twins.length === fewest;
  const isOfOneKind = earlier.kind === later.kind;
  const mayBeSame = twins.every(([a, b]) => agree(a.number, b.number));
  if (!isOfOneKind && areAllAlike && (days.size > 1 || mayBeSame)) return twins;
  // On one day, that is where one export ends and the next begins.
  if (days.size < 2 || twins.length * 2 < fewest) return [];
  const message = `${names} have ${journals(twins.length)} with the same dates and amounts but other numbers or texts, first on ${twins[0]?.[0].date}. Each counts, although they may be the same.`;
  findings.add({ code: 'overlap', message, blocking: true });
  return [];
}

/** The journals that are in both files. Without a number, that takes files which are mostly alike on their shared days. */
export function copiesIn(pair: Pair): Twins[] {
  const { earlier, later, names, findings } = pair;
  const ours = earlier.marks.filter((mark) => mark.opening || covers(later, mark));
  const theirs = later.marks.filter((mark) => mark.opening || covers(earlier, mark));
  const sameLabels = (a: Mark, b: Mark): boolean => earlier.kind !== later.kind || a.labels === b.labels;
  const numbered = pairUp(ours.filter(isNumbered), theirs, ({ number, money }) => `${number} ${money}`, shareDaybook);
  for (const [{ id }] of numbered.filter(([a, b]) => !sameLabels(a, b))) {
    const message = `${names} both have journal ${id}, with the same amounts but other texts or labels. It counts once; keep only the newer export of those days.`;
    findings.add({ code: 'changed-journal', message });
  }
  const isAlike = (a: Mark, b: Mark): boolean => shareDaybook(a, b) && agree(a.number, b.number) && sameLabels(a, b);
  const alike = pairUp(without(ours, numbered), without(theirs, numbered), byMoney, isAlike);
  const copies = [...numbered, ...alike];
  const isChance = numbered.length === 0 && alike.length > 0 && alike.length * 2 < Math.min(ours.length, theirs.length);
  if (!isChance) return [...copies, ...relabelled(pair, without(ours, copies), without(theirs, copies))];
  const message = `${names} have ${journals(alike.length)} alike without a number, first on ${alike[0]?.[0].date}, but otherwise differ on the days that they share. Each counts, although they may be the same.`;
  findings.add({ code: 'overlap', message, blocking: true });
  return [];
}
