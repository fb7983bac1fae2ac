import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Responses, schemas and ledger files that others made. Their licences keep them out of this repository.
const folder = process.env.CROSSLEDGER_SAMPLES ?? fileURLToPath(new URL('../../shared/samples', import.meta.url));

/** For `describe.skipIf(noSamples)`. Read samples inside a test: the body of a skipped `describe` still runs. */
export const noSamples = !existsSync(folder);
export const samplePath = (name) => join(folder, name);
export const readSample = (name) => readFileSync(samplePath(name), 'utf8');
