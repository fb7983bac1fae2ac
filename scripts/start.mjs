// `npm start` runs the demo, and `npm start -- ARGS` any command.
import { setUp } from './workspace.mjs';

setUp();
// npm runs scripts in the root, but the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? process.cwd());
if (process.argv.length === 2) process.argv.push('demo');
await import('../apps/reconciler/dist/main.js');
