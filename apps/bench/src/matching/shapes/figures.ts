import type { Figure } from '../../benchmark.js';
import { Random } from '../../random.js';
import { inventBusiness } from './business.js';
import { plantErrors } from './errors.js';
import type { Score } from './score.js';
import { SHAPES, type Shape } from './shapes.js';
import { tryShape } from './trial.js';

const SEEDS = [1, 2, 3];
const TARGETS = { rightPercent: 99.9, isolatedPercent: 95, falseItems: 30 };

interface Result {
  readonly name: string;
  readonly planted: readonly Score[];
  readonly clean: readonly Score[];
}

const total = (scores: readonly Score[], field: keyof Score): number =>
  scores.reduce((sum, one) => sum + one[field], 0);

function percent(title: string, scores: readonly Score[], part: keyof Score, whole: keyof Score): Figure {
  const [hits, of] = [total(scores, part), total(scores, whole)];
  return { name: `${title} (${hits} of ${of})`, value: (100 * hits) / of, unit: '%' };
}

function figuresOf({ name, planted, clean }: Result): [Figure, Figure, Figure, Figure] {
  return [
    percent(`${name}: matches right`, planted, 'right', 'automatic'),
    percent(`${name}: errors isolated`, planted, 'isolated', 'errors'),
    { name: `${name}: false items`, value: total(planted, 'falseItems'), unit: 'items' },
    { name: `${name}: false items without errors`, value: total(clean, 'falseItems'), unit: 'items' },
  ];
}

async function resultOf(folder: string, name: string, shape: Shape): Promise<Result> {
  const [planted, clean]: [Score[], Score[]] = [[], []];
  for (const seed of SEEDS) {
    const random = new Random(seed);
    const business = inventBusiness(random);
    planted.push(await tryShape(folder, shape, business, plantErrors(business, shape.subject, random)));
    clean.push(await tryShape(folder, shape, business, []));
  }
  return { name, planted, clean };
}

/** How well errors are found where the two sides book one business differently. */
export async function shapeFigures(folder: string): Promise<Figure[]> {
  const results: Result[] = [];
  for (const [name, shape] of Object.entries(SHAPES)) results.push(await resultOf(folder, name, shape));
  const [right, isolated, falseItems, falseWhenClean] = figuresOf({
    name: 'All shapes',
    planted: results.flatMap(({ planted }) => planted),
    clean: results.flatMap(({ clean }) => clean),
  });
  return [
    { ...right, atLeast: TARGETS.rightPercent },
    { ...isolated, atLeast: TARGETS.isolatedPercent },
    { ...falseItems, atMost: TARGETS.falseItems },
    { ...falseWhenClean, atMost: 0 },
    ...results.flatMap(figuresOf),
  ];
}
