// A temporary PostgreSQL cluster on loopback, for tests and for working out migrations.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

function binaryFolder() {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
  const folders = [
    ...process.env.PATH.split(delimiter),
    ...versions.map((version) => join(debian, version, 'bin')),
  ];
  const found = folders.find((folder) => existsSync(join(folder, 'initdb')));
  if (!found) throw new Error('PostgreSQL is not installed: initdb is not on the PATH.');
  return found;
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** `settings` are those of postgresql.conf. `stop` is a crash: nothing is flushed first. */
export async function startCluster(settings = {}) {
  const binaries = binaryFolder();
  const folder = mkdtempSync(join(tmpdir(), 'fpcm-postgres-'));
  const data = join(folder, 'data');
  // PostgreSQL refuses to run as root.
  const asUser = process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--'] : [];
  if (asUser.length > 0) chmodSync(folder, 0o777);
  const run = (program, ...args) => {
    const [command, ...rest] = [...asUser, join(binaries, program), '-D', data, ...args];
    execFileSync(command, rest, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
  };
  const port = await freePort();
  const options = Object.entries(settings).map(([name, value]) => ` -c ${name}=${value}`);
  const start = () =>
    run(
      'pg_ctl',
      '-w',
      '-l',
      join(folder, 'log'),
      '-o',
      `-h 127.0.0.1 -p ${port} -k ${folder}${options.join('')}`,
      'start',
    );
  const stop = () => run('pg_ctl', '-w', '-m', 'immediate', 'stop');

  run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  start();
  return {
    urlOf: (database) => `postgresql://postgres@127.0.0.1:${port}/${database}`,
    start,
    stop,
    remove() {
      if (existsSync(join(data, 'postmaster.pid'))) stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
