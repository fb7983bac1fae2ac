// Bundles the page. Nothing in it loads from elsewhere.
import { cpSync } from 'node:fs';
import { build } from 'esbuild';

// An import of types is gone before esbuild resolves anything, so whatever arrives here is code.
const typesOnly = {
  name: 'types-only',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@crossledger\// }, ({ path }) => ({
      errors: [{ text: `The page may import only types from ${path}.` }],
    })),
};

await build({
  entryPoints: [
    { in: 'src/main.tsx', out: 'app' },
    { in: 'src/styles/app.css', out: 'app' },
  ],
  outdir: 'dist',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  plugins: [typesOnly],
});
cpSync('src/static', 'dist', { recursive: true });
