// The other end of `measure`.
const [module = '', name = '', args = '[]'] = process.argv.slice(2);
const job = (await import(module))[name];
const startedAt = performance.now();
const result = await job(...JSON.parse(args));
const seconds = (performance.now() - startedAt) / 1000;
process.stdout.write(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024, result }));

export {};
