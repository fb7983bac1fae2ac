// Runs one of the workspace's development tools, after setting the workspace up.
import { pnpm, setUp } from './workspace.mjs';

setUp();
process.exitCode = pnpm(['exec', ...process.argv.slice(2)], 'inherit').status ?? 1;
