// Bundles the page. Nothing in it loads from elsewhere.
import { cpSync } from 'node:fs';
import { build } from 'esbuild';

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
});
cpSync('src/static', 'dist', { recursive: true });
