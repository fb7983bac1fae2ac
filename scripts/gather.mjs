// npm runs this when it installs the repository from a git URL. That installs the root package alone, so every
// package's build is gathered into it: `@crossledger/twinfield` becomes `crossledger/twinfield`.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { manifestOf, published, root, setUp } from './workspace.mjs';

// pnpm runs this too, as part of the set-up below.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);

setUp();
const dist = join(root, 'dist');
rmSync(dist, { recursive: true, force: true });

function write(name, text, mode) {
  mkdirSync(dirname(join(dist, name)), { recursive: true });
  writeFileSync(join(dist, name), text, { mode });
}

for (const project of published) {
  const { name, exports = {} } = manifestOf(project);
  for (const part of ['package.json', 'dist'])
    cpSync(join(project, part), join(dist, 'node_modules', name, part), { recursive: true });
  for (const [path] of Object.entries(exports).filter(([, target]) => target.default)) {
    for (const ending of ['js', 'd.ts'])
      write(`${basename(project)}${path.slice(1)}.${ending}`, `export * from '${name}${path.slice(1)}';\n`);
  }
}
write('crossledger.js', "#!/usr/bin/env node\nimport '@crossledger/reconciler/dist/main.js';\n", 0o755);
