// npm runs this when it installs the repository from a git URL. That installs the root package alone, so every
// package's build is gathered into it: `@crossledger/twinfield` becomes `crossledger/twinfield`.
import { join } from 'node:path';
import { gatherBuilds } from './gather-builds.mjs';
import { published, root, setUp } from './workspace.mjs';

// pnpm runs this too, as part of the set-up below.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);

setUp();
gatherBuilds(published, join(root, 'dist'));
