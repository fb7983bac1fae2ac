import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { manifestOf } from './workspace.mjs';

const COMMAND = "#!/usr/bin/env node\nimport '@crossledger/reconciler/dist/main.js';\n";
const QUOTED_PACKAGE = /(?<=['"])@crossledger\/[^'"]+(?=['"])/g;

function write(file, text, mode) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}

function importPath(fromFile, toFile) {
  const path = relative(dirname(fromFile), toFile).replaceAll(sep, '/');
  return path.startsWith('.') ? path : `./${path}`;
}

/** What users may import of a package. A path with a wildcard is internal. */
function entriesOf(project, dist) {
  const { name, exports = {} } = manifestOf(project);
  return Object.entries(exports)
    .filter(([path, target]) => target?.default && !path.includes('*'))
    .map(([path, { types }]) => ({
      project,
      specifier: name + path.slice(1),
      stem: join(dist, basename(project), path),
      types: join(typesFolder(project, dist), types),
    }));
}

function typesFolder(project, dist) {
  return join(dist, 'types', basename(project));
}

/**
 * TypeScript cannot name a type that lies in a nested node_modules, which a user's own declarations need it to do. So
 * the declarations get a copy outside it, in which packages import each other through the entries.
 */
function copyDeclarations(project, dist, entries) {
  const names = readdirSync(join(project, 'dist'), { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  for (const name of names) {
    const copy = join(typesFolder(project, dist), 'dist', name);
    const throughEntry = (specifier) => {
      const entry = entries.find((one) => one.specifier === specifier);
      return entry ? importPath(copy, `${entry.stem}.js`) : specifier;
    };
    write(copy, readFileSync(join(project, 'dist', name), 'utf8').replace(QUOTED_PACKAGE, throughEntry));
  }
}

function writeEntry({ specifier, stem, types }) {
  write(`${stem}.js`, `export * from '${specifier}';\n`);
  write(`${stem}.d.ts`, `export * from '${importPath(stem, types.replace(/\.d\.ts$/, '.js'))}';\n`);
}

/** Replaces `dist` with the builds of these projects, an entry for each public export, and the command. */
export function gatherBuilds(projects, dist) {
  rmSync(dist, { recursive: true, force: true });
  for (const project of projects) {
    const folder = join(dist, 'node_modules', manifestOf(project).name);
    for (const part of ['package.json', 'dist']) cpSync(join(project, part), join(folder, part), { recursive: true });
  }
  const entries = projects.flatMap((project) => entriesOf(project, dist));
  for (const project of new Set(entries.map((entry) => entry.project))) copyDeclarations(project, dist, entries);
  for (const entry of entries) writeEntry(entry);
  write(join(dist, 'crossledger.js'), COMMAND, 0o755);
}
