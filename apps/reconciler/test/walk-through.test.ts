import { cpSync, existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { commandLine } from './command-line.js';

it("runs the manual's check of a migration as it is written", async () => {
  const page = readFileSync('docs/migration.md', 'utf8');
  const cli = commandLine();
  cpSync(/^cd (.+)$/m.exec(page)[1], cli.path('.'), { recursive: true });
  const runs = [];
  for (const [, args] of page.matchAll(/^crossledger (.+)$/gm)) runs.push(await cli.run(...args.split(' ')));
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 1]);
  expect(runs.at(-1).stdout).toContain(/```text\n(.*?)```/s.exec(page)[1]);
  expect(existsSync(cli.path('workpaper.xlsx'))).toBe(true);
});

it.each([
  ['bank', [1, 0]],
  ['intercompany', [1]],
])('runs the walk through docs/%s.md as it is written', async (name, codes) => {
  const page = readFileSync(`docs/${name}.md`, 'utf8');
  const cli = commandLine();
  cpSync(/^cd (.+)$/m.exec(page)[1], cli.path('.'), { recursive: true });
  const shown = [...page.matchAll(/```text\n(.*?)```/gs)].flatMap(([, text], run) =>
    text.split('…\n').map((part) => ({ run, part })),
  );
  const runs = [];
  for (const [, args] of page.matchAll(/^crossledger (.+)$/gm)) runs.push(await cli.run(...args.split(' ')));
  expect(runs.map(({ code }) => code)).toEqual(codes);
  for (const { run, part } of shown) expect(runs[run].stdout).toContain(part);
});
