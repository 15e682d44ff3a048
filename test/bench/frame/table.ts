import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import Sqlite from 'better-sqlite3';
import { projectPath } from './files.js';

const PEERS = [
  '@casl/ability',
  'casbin',
  '@cedar-policy/cedar-wasm',
  'tla-checker',
  '@apollo/server',
  'fastify',
];

const COLUMNS = {
  what: 'What',
  ours: 'Ours',
  baseline: 'Peer or baseline',
  ratio: 'Ratio',
  target: 'Target',
  result: 'Result',
};

const versionIn = (folder) => JSON.parse(readFileSync(projectPath(`${folder}/package.json`), 'utf8')).version;

/** The hardware and the versions, without which the figures say little. */
export function machine() {
  const database = new Sqlite(':memory:');
  const sqlite = database.prepare('SELECT sqlite_version()').pluck().get();
  database.close();
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${process.arch}`;
  const peers = PEERS.map((name) => `${name} ${versionIn(`node_modules/${name}`)}`);
  return `${hardware}.\nfpcm ${versionIn('.')}, Node ${process.versions.node}, SQLite ${sqlite}, ${peers.join(', ')}.`;
}

export function tableOf(rows) {
  const line = (row) =>
    `| ${Object.keys(COLUMNS)
      .map((column) => row[column])
      .join(' | ')} |`;
  return [line(COLUMNS), `|${'---|'.repeat(Object.keys(COLUMNS).length)}`, ...rows.map(line)].join('\n');
}
