import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openLedgerFile } from '@crossledger/files';
import { type Match, reconcile } from '@crossledger/reconcile';
import type { Benchmark, Figure } from '../benchmark.js';
import { plantDifferences, type Truth } from './scenario.js';
import { shapeFigures } from './shapes/figures.js';

const JOURNALS = 20_000;
const SEED = 2026;

class Shares extends Map<string, { hits: number; of: number }> {
  count(kind: string, isHit: boolean): void {
    for (const name of ['all', kind]) {
      const { hits, of } = this.get(name) ?? { hits: 0, of: 0 };
      this.set(name, { hits: hits + Number(isHit), of: of + 1 });
    }
  }

  figures(title: string, target: number): Figure[] {
    return [...this].sort().map(([kind, { hits, of }]) => ({
      name: `${title}: ${kind} (${hits} of ${of})`,
      value: (100 * hits) / of,
      unit: '%',
      atLeast: kind === 'all' ? target : undefined,
    }));
  }
}

/** How well journals are paired where both sides hold the same ones, some of them altered. */
async function pairingFigures(folder: string): Promise<Figure[]> {
  const truths = plantDifferences(JOURNALS, SEED);
  const truthOf = new Map<string, Truth>();
  for (const side of ['left', 'right'] as const) {
    await writeFile(
      join(folder, side),
      truths.flatMap((truth) => truth[side].map((journal) => `${JSON.stringify(journal)}\n`)).join(''),
    );
    for (const truth of truths) for (const { id } of truth[side]) truthOf.set(id, truth);
  }
  const report = await reconcile(
    await openLedgerFile(join(folder, 'left')),
    await openLedgerFile(join(folder, 'right')),
  );

  // Ids decide: a look-alike in the true counterpart's place counts as wrong.
  const isRight = ({ left, right }: Match): boolean => {
    const truth = truthOf.get(left[0] ?? '');
    const isWhole =
      truth?.kind === 'duplicate' || (left.length === truth?.left.length && right.length === truth.right.length);
    return isWhole && [...left, ...right].every((id) => truthOf.get(id) === truth);
  };
  const [right, found] = [new Shares(), new Shares()];
  const paired = new Set<Truth | undefined>();
  for (const match of report.matches) {
    const truth = truthOf.get(match.left[0] ?? '');
    if (match.status !== 'suggested') right.count(truth?.kind ?? '', isRight(match));
    if (isRight(match)) paired.add(truth);
  }
  for (const truth of truths)
    if (truth.kind !== 'unchanged' && truth.kind !== 'missing') found.count(truth.kind, paired.has(truth));
  return [...right.figures('Automatic matches right', 99.9), ...found.figures('Paired or suggested', 90)];
}

export const matching: Benchmark = async (folder) => [
  ...(await pairingFigures(folder)),
  ...(await shapeFigures(folder)),
];
