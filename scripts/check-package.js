// Installs the package outside the checkout, as a user would, and tries it there.
// From the tarball by default; with --git, from this repository's last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './tools.js';

const folder = mkdtempSync(join(tmpdir(), 'fpcm-package-'));
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('FPCM_')));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] });
const fpcm = join(folder, 'node_modules/.bin/fpcm');

function tarball() {
  run(root, 'npm', 'pack', '--loglevel=error', '--pack-destination', folder);
  return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

async function tryServer() {
  const server = spawn(fpcm, ['serve', '--demo', '--port', '0'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 2],
  });
  const exited = once(server, 'exit');
  try {
    const [welcome] = await Promise.race([once(server.stdout, 'data'), exited]);
    const [, origin, token] = /(http:\S+)\/graphiql#token=(\S+)/.exec(welcome);
    const query = readFileSync(join(root, 'schema/examples/1-trace.graphql'), 'utf8');
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const answer = await fetch(`${origin}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query }),
    });
    const { data, errors } = await answer.json();
    assert.equal(errors, undefined);
    assert.equal(data.model.requirement.level, 'VERIFIED');
    const [script] = /\/assets\/[\w-]+\.js/.exec(await (await fetch(origin)).text());
    assert.equal((await fetch(origin + script)).status, 200);
    assert.match(await (await fetch(`${origin}/graphiql`)).text(), /query Trace/);
  } finally {
    server.kill('SIGTERM');
  }
  assert.deepEqual(await exited, [0, null]);
}

try {
  const source = process.argv.includes('--git') ? `git+${pathToFileURL(root)}` : tarball();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  console.log(`Installing ${source}. Compiling SQLite can take two minutes.`);
  run(folder, 'npm', 'install', '--loglevel=error', source);
  run(folder, fpcm, 'init', 'model');
  const { requirements } = JSON.parse(run(folder, fpcm, 'check', 'model', '--format', 'json'));
  assert.ok(requirements.length > 0);
  const program =
    "import { coverage, loadModel } from 'fpcm'; console.log(coverage(await loadModel('model')).score);";
  assert.equal(run(folder, process.execPath, '--input-type=module', '--eval', program), '100\n');
  await tryServer();
  console.log('The installed package works.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
