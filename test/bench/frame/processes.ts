import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { atExit, projectPath, scratchFolder } from './files.js';

export const ADMIN_TOKEN = 'admin-token-for-benchmarks';

const MAIN = projectPath('dist/cli/main.js');
const WITH_USAGE = ['--import', new URL('usage.js', import.meta.url).href];

/** The caller's own settings must not reach what is measured. */
const environment = (extra) => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('FPCM_'))),
  ...extra,
});

/**
 * Runs the built command line, and gives its output, its time and its peak memory. Throws on an exit
 * status that is not among `statuses`.
 */
export function runCommand(args, { env, statuses = [0] } = {}) {
  const started = performance.now();
  const { status, output, error } = spawnSync(process.execPath, [...WITH_USAGE, MAIN, ...args], {
    env: environment(env),
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - started) / 1000;
  if (error) throw error;
  const [, stdout, stderr, usage] = output;
  if (!statuses.includes(status)) throw new Error(`fpcm ${args.join(' ')} exited with ${status}: ${stderr}`);
  const { cpu, megabytes } = JSON.parse(usage);
  return { status, stdout, stderr, seconds, cpu, megabytes };
}

/** Starts a Node program that prints its GraphQL address once it listens. It is killed when this process ends. */
export async function startProgram(args, env) {
  // A file, so that a server never waits for this process to read its log.
  const log = join(scratchFolder(), 'log');
  const file = openSync(log, 'w');
  const child = spawn(process.execPath, [...WITH_USAGE, ...args], {
    env: environment(env),
    stdio: ['ignore', file, file, 'pipe'],
  });
  closeSync(file);
  atExit(() => child.kill('SIGKILL'));
  const exited = once(child, 'exit');
  const usage = textOf(child.stdio[3]);
  /** Gives what it used, if it ended in good order. */
  const stop = async () => {
    child.kill();
    await exited;
    return JSON.parse((await usage) || '{}');
  };
  for (
    const deadline = Date.now() + 120_000;
    child.exitCode === null && Date.now() < deadline;
    await pause(5)
  ) {
    const [, origin] = /(http:\S+)\/graphql/.exec(readFileSync(log, 'utf8')) ?? [];
    if (origin) return { origin, pid: child.pid, stop };
  }
  throw new Error(`${args.join(' ')} did not start: ${readFileSync(log, 'utf8')}`);
}

/** Starts `fpcm serve` on a free port of loopback. */
export function startServer(db, { args = [], env } = {}) {
  const command = [MAIN, 'serve', '--db', db, '--port', '0', ...args];
  return startProgram(command, { FPCM_ADMIN_TOKEN: ADMIN_TOKEN, ...env });
}

/** The data of a GraphQL operation. Throws on any error. */
export async function query({ origin }, text, variables = {}, token = ADMIN_TOKEN) {
  const response = await fetch(`${origin}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body: JSON.stringify({ query: text, variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}
