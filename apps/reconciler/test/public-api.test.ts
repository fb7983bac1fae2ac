import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createProgram } from '../src/cli/program.js';
import { serveErps } from './erps.js';
import { commandLineWithTokens, serve } from './serving.js';

// A line that leaves one of these snapshots breaks somebody's program. `npm test -- -u` records additions.
const expectSnapshot = (name, lines) =>
  expect(`${lines.toSorted().join('\n')}\n`).toMatchFileSnapshot(`../../../test-fixtures/public-api/${name}.txt`);

function flagsOf(command, parents = []) {
  const path = [...parents, command.name()];
  const choices = ({ argChoices }) => (argChoices ? ` (${argChoices.join('|')})` : '');
  const argument = (one) =>
    `${one.required ? '<' : '['}${one.name()}${one.variadic ? '...' : ''}${one.required ? '>' : ']'}${choices(one)}`;
  return [
    [...path, ...command.registeredArguments.map(argument)].join(' '),
    ...command.options.map((option) => `${path.join(' ')} ${option.flags}${choices(option)}`),
    ...command.commands.flatMap((child) => flagsOf(child, path)),
  ];
}

it('exports what it has promised', async () => {
  const lines = readdirSync('packages').flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8'));
    // A path with a wildcard is internal, and no promise.
    const promised = Object.entries(exports).filter(([path]) => !path.includes('*'));
    return promised.flatMap(([path, { types }]) => {
      const declarations = readFileSync(`packages/${folder}/${types}`, 'utf8');
      expect(declarations).not.toContain('export *');
      const names = [...declarations.matchAll(/^export (?:(type )?\{(.*?)\}|declare function (\w+))/gms)].flatMap(
        ([, type = '', list, single]) =>
          (list ?? single)
            .split(',')
            .filter((one) => one.trim())
            .map((one) => type + one.trim()),
      );
      return names.map((one) => `${name}${path.slice(1)} ${one}`);
    });
  });
  await expectSnapshot('exports', lines);
});

it('takes the commands and flags that it has promised, and the manual names each', async () => {
  const lines = flagsOf(createProgram({}, () => undefined));
  await expectSnapshot('flags', lines);
  const manual = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(`docs/${name}`, 'utf8'))
    .join('');
  expect([...new Set(lines.join(' ').match(/--[a-z-]+/g))].filter((flag) => !manual.includes(flag))).toEqual([]);
});

it('serves the routes that it has promised', async () => {
  const cli = commandLineWithTokens();
  await serveErps(cli, { journals: [] });
  const { call } = await serve(cli);
  const rest = Object.entries((await call('openapi.json')).json.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [] }]) => {
      const route = `${method.toUpperCase()} /api/v1${path}`;
      return [route, ...parameters.filter((one) => one.in !== 'path').map((one) => `${route} ${one.in}:${one.name}`)];
    }),
  );
  const metadata = (await call('/odata/twinfield/$metadata')).text;
  const feed = [...metadata.matchAll(/<EntityType Name="(\w+)">(.*?)<\/EntityType>/gs)].flatMap(([, type, body]) =>
    [...body.matchAll(/<Property Name="(\w+)" Type="([\w.]+)"/g)].map(
      ([, name, kind]) => `OData ${type}.${name} ${kind}`,
    ),
  );
  expect(feed.length).toBeGreaterThan(50);
  await expectSnapshot('routes', [...rest, ...feed]);
});
