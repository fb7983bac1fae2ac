import { CrossledgerError } from '@crossledger/core';

export interface Shape {
  /** An alias such as `"party.name"` becomes an object within the row. */
  readonly nest?: boolean;
  readonly nulls?: 'keep' | 'omit';
}

/** Makes objects of rows. Two columns that would take one place are refused, since one would be lost. */
export function rowObjects(names: readonly string[], { nest, nulls }: Shape): (row: readonly unknown[]) => object {
  const paths = names.map((name) => (nest ? name.split('.') : [name]));
  const clash = names.find((name, i) =>
    names.some((other, j) => j !== i && (other === name || (nest && other.startsWith(`${name}.`)))),
  );
  if (clash !== undefined) {
    throw new CrossledgerError('invalid-input', `The query has more than one column for "${clash}".`, {
      hint: 'Give each its own name with AS.',
    });
  }
  return (row) => {
    const object = Object.create(null);
    for (const [i, path] of paths.entries()) {
      if (row[i] === null && nulls === 'omit') continue;
      let parent = object;
      for (const key of path.slice(0, -1)) {
        parent[key] ??= Object.create(null);
        parent = parent[key];
      }
      parent[path.at(-1) ?? ''] = row[i];
    }
    return object;
  };
}
