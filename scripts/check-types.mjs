// Programs that must compile against an installed Crossledger, with the compiler and the settings that users have.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

export const USERS_TYPESCRIPT = 'typescript@5.9';

const STRICT = ['--strict', '--module', 'nodenext', '--skipLibCheck'];
const OPTIONS_TYPE = /^(\S+) type (\w+(?:Options|Filter|Query|Request|Variants|Schedule))$/gm;
/** These have a name like that of options, but are results. */
const RESULTS = ['MockRequest', 'LoggedRequest'];

/** Its export has no annotation, so its declaration must name types of core, which it does not import. */
const INFERRED_EXPORT = `
import { createMockTwinfield } from '@crossledger/mock';
import { createTwinfield } from '@crossledger/twinfield';

const ledger = createTwinfield(createMockTwinfield().credentials);
export const post = () => ledger.post([]);
`;

function readmeExample() {
  const [, code] = /^```ts\n(.*?)^```/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  return code;
}

/** Fails to compile, naming the field, when an optional field of a public options type refuses `undefined`. */
function undefinedOptions() {
  const exported = readFileSync(join(root, 'test-fixtures/public-api/exports.txt'), 'utf8');
  const checks = [...exported.matchAll(OPTIONS_TYPE)]
    .filter(([, , name]) => !RESULTS.includes(name))
    .map(([, from, name], i) => `type Check${i} = None<RefusingUndefined<import('${from}').${name}>>;`);
  return `
type OptionalFields<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? K : never }[keyof T];
type RefusingUndefined<T> = {
  [K in OptionalFields<T>]: Record<K, undefined> extends Pick<T, K> ? never : K;
}[OptionalFields<T>];
type None<Fields extends never> = Fields;
${checks.join('\n')}
`;
}

/** `scope` is what the install in this folder calls `@crossledger`. */
export function checkTypes(folder, scope) {
  function compile(programs, ...flags) {
    for (const [file, code] of Object.entries(programs))
      writeFileSync(join(folder, file), code.replaceAll('@crossledger/', `${scope}/`));
    const args = [join(folder, 'node_modules/typescript/bin/tsc'), ...STRICT, ...flags, ...Object.keys(programs)];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    assert.equal(status, 0, stdout + stderr);
  }
  compile({ 'inferred.mts': INFERRED_EXPORT }, '--declaration');
  compile({ 'readme.mts': readmeExample(), 'options.mts': undefinedOptions() }, '--exactOptionalPropertyTypes');
}
