// Runs vitest in this process, which saves starting npx and pnpm. Tests that need the build ask for it themselves.
import { install, root } from './workspace.mjs';

install();
process.chdir(root);
process.argv.splice(2, 0, 'run');
await import('../node_modules/vitest/vitest.mjs');
