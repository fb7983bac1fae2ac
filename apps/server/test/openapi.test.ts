import { expect, it } from 'vitest';
import { serveErps } from '../../reconciler/test/erps.js';
import { commandLineWithTokens, serve } from '../../reconciler/test/serving.js';

it("documents a pattern for an upload's name that takes a file's name and refuses a path", async () => {
  const cli = commandLineWithTokens();
  await serveErps(cli, { journals: [] });
  const { call } = await serve(cli);
  const { parameters } = (await call('openapi.json')).json.paths['/api/v1/uploads'].post;
  const pattern = new RegExp(parameters.find(({ name }) => name === 'name').schema.pattern, 'u');
  expect([pattern.test('books.csv'), pattern.test('folder/books.csv')]).toEqual([true, false]);
});
