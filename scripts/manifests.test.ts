import { expect, it } from 'vitest';
import { manifestOf, published, root } from './workspace.mjs';

it('gives the root, which a git URL installs alone, the dependencies of all packages', () => {
  const needed = published
    .flatMap((project) => Object.entries(manifestOf(project).dependencies))
    .filter(([name]) => !name.startsWith('@crossledger/'));
  expect(new Set(Object.entries(manifestOf(root).dependencies).map(String))).toEqual(new Set(needed.map(String)));
});
