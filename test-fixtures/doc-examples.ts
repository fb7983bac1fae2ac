import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);

/** Every block of TypeScript in the manual, under a module path of its own. */
export function docExamples() {
  const pages = ['docs', 'packages', 'apps'].flatMap((folder) =>
    readdirSync(new URL(folder, root)).map((name) =>
      folder === 'docs' ? `docs/${name}` : `${folder}/${name}/README.md`,
    ),
  );
  return ['README.md', ...pages].flatMap((page) => {
    let text = '';
    try {
      text = page.endsWith('.md') ? readFileSync(new URL(page, root), 'utf8') : '';
    } catch {
      // Not every package has a README.
    }
    return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], i) => ({
      name: `${page}, example ${i + 1}`,
      id: fileURLToPath(new URL(`scripts/example-${page.replace(/\W/g, '-')}-${i}.ts`, root)),
      code,
    }));
  });
}

/** Lets vitest import those paths. */
export function docExamplePlugin() {
  const examples = new Map(docExamples().map(({ id, code }) => [id, code]));
  return {
    name: 'doc-examples',
    enforce: 'pre',
    resolveId: (id) => (examples.has(id) ? id : undefined),
    load: (id) => examples.get(id),
  };
}
