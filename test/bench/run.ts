// Runs the benchmarks, each in its own process, and prints their rows as a Markdown table.
// Run with: npm run bench [-- NAME…] [--quick]

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { projectPath } from './frame/files.js';
import { machine, tableOf } from './frame/table.js';

/** Files of this folder, in the order of the table. */
const BENCHMARKS = [
  // Decisions.
  'in-process',
  'http',
  'postgresql',
  // Audiences, imports, models and proofs.
  'audience',
  'tasks',
  'consent-import',
  'erasure',
  'large-model',
  'waits',
  'architecture',
  'checker',
  'audit',
  'observation',
  'verify',
  'bian',
  'diagrams',
  'limits',
];

function refuse(message) {
  console.error(`${message}\nUsage: npm run bench -- [NAME…] [--quick]\nNames: ${BENCHMARKS.join(', ')}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ allowPositionals: true, options: { quick: { type: 'boolean' } } });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
for (const name of positionals) if (!BENCHMARKS.includes(name)) refuse(`There is no benchmark "${name}".`);

const rows = [];
const failed = [];
for (const name of positionals.length > 0 ? positionals : BENCHMARKS) {
  console.error(name);
  const started = performance.now();
  // Standard output is kept for the table.
  const child = fork(projectPath(`test/bench/${name}.ts`), values.quick ? ['--quick'] : [], {
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  child.on('message', (row) => rows.push(row));
  const [status] = await once(child, 'close');
  if (status !== 0) failed.push(name);
  console.error(
    `  ${status === 0 ? 'done' : 'FAILED'} in ${Math.round((performance.now() - started) / 1000)} s`,
  );
}

console.log(`\n${machine()}\n\n${tableOf(rows)}`);
if (values.quick) console.log('\nA quick run: the sizes are too small for these figures to mean anything.');
if (failed.length > 0) console.error(`\nFailed: ${failed.join(', ')}.`);
if (failed.length > 0 || rows.some(({ result }) => result === 'missed')) process.exitCode = 1;
