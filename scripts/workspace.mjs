// Installs and builds the workspace on a machine that has only Node and npm. Work that is up to date is skipped.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const projects = ['packages', 'apps'].flatMap((group) =>
  readdirSync(join(root, group), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && existsSync(join(root, group, entry.name, 'package.json')))
    .map((entry) => join(root, group, entry.name)),
);

export const manifestOf = (project) => JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
export const published = projects.filter((project) => !manifestOf(project).private);

/** Runs the pinned pnpm through npx, which also puts it on the path for turbo. */
export function pnpm(args, stdio) {
  return spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    stdio,
    encoding: 'utf8',
    shell: process.platform === 'win32',
    env: { ...process.env, npm_config_loglevel: 'warn', TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
  });
}

function step(label, fingerprint, args) {
  const stamp = join(root, 'node_modules', `.crossledger-${args[0]}`);
  const digest = () => createHash('sha256').update(fingerprint()).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest()) return;
  process.stderr.write(`${label}…\n`);
  const result = pnpm(args, ['ignore', 'pipe', 'pipe']);
  if (result.status !== 0) {
    process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}${result.error ?? ''}\n${label} failed.\n`);
    process.exit(2);
  }
  writeFileSync(stamp, digest());
}

function buildState() {
  const sources = projects.flatMap((project) => [
    ...readdirSync(join(project, 'src'), { recursive: true })
      .filter((name) => !name.endsWith('.test.ts'))
      .map((name) => join(project, 'src', name)),
    join(project, 'package.json'),
  ]);
  const inputs = [...sources, join(root, 'pnpm-lock.yaml'), join(root, 'tsconfig.base.json')];
  const built = projects.map((project) => existsSync(join(project, 'dist')));
  return JSON.stringify([built, inputs.map((path) => [path, statSync(path).mtimeMs])]);
}

export function install() {
  const lockfile = () => readFileSync(join(root, 'pnpm-lock.yaml'));
  step('Installing dependencies', lockfile, [
    'install',
    '--frozen-lockfile',
    '--prod=false',
    '--config.confirm-modules-purge=false',
  ]);
}

export function setUp() {
  install();
  step('Building', buildState, ['exec', 'turbo', 'run', 'build', '--output-logs=errors-only']);
}
