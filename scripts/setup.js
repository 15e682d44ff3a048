// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode } from './tools.js';

const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));

function isInstalled() {
  const packagesIn = (lock) => JSON.parse(readFileSync(join(root, lock), 'utf8')).packages;
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

if (!isInstalled()) {
  console.error(
    'Installing dependencies. Where no prebuilt SQLite is at hand it is compiled: about two minutes, once.',
  );
  runNode(process.env.npm_execpath, 'ci', '--include=dev', '--loglevel=error');
}

const built = modified('dist/.built');
if (['tsconfig.json', ...filesIn('src'), ...filesIn('prisma')].some((path) => modified(path) > built)) {
  console.error('Building.');
  runNode('scripts/build.js');
}
