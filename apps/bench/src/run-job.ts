// The other end of `measure`.
import { fieldOf } from '@crossledger/core/adapter';

const [module = '', name = '', argsJson = '[]'] = process.argv.slice(2);
const job = fieldOf(await import(module), name);
const args: unknown = JSON.parse(argsJson);
if (typeof job !== 'function') throw new Error(`${module} has no job ${name}.`);
if (!Array.isArray(args)) throw new Error('The arguments of a job must be an array.');

const startedAt = performance.now();
const result: unknown = await job(...args);
const seconds = (performance.now() - startedAt) / 1000;
process.stdout.write(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024, result }));
