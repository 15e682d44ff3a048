// Compares checked-in migrations with the Prisma schema. Prisma's own `migrate diff` needs a native
// engine that is not installed, and without one reports no difference, so its WebAssembly build is used.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as glue from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { startCluster } from './postgres-cluster.js';
import { root } from './tools.js';

const wasm = readFileSync(
  new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm')),
);
const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': glue });
glue.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start?.();

export const migrationsFolder = (dialect) => join(root, 'prisma/migrations', dialect);

export function checkedInMigrations(dialect) {
  const folder = migrationsFolder(dialect);
  return (existsSync(folder) ? readdirSync(folder).sort() : []).map((name) =>
    readFileSync(join(folder, name), 'utf8'),
  );
}

/** The catalogue's "char" and name types, and their arrays, which the adapter can only read as text. */
const TEXT_TYPES = { 18: 25, 19: 25, 1002: 1009, 1003: 1009 };

async function scratchDatabase(dialect) {
  if (dialect === 'sqlite') return { factory: new PrismaBetterSqlite3({ url: ':memory:' }), remove() {} };
  const cluster = await startCluster();
  const pool = new pg.Pool({ connectionString: cluster.urlOf('postgres'), max: 1 });
  const query = pool.query.bind(pool);
  pool.query = async (...args) => {
    const result = await query(...args);
    for (const field of result.fields ?? [])
      field.dataTypeID = TEXT_TYPES[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };
  return { factory: new PrismaPg(pool), remove: () => pool.end().finally(cluster.remove) };
}

/** The SQL that would bring a database made by `migrations` in line with `schema`; empty if it already is. */
export async function missingSql(dialect, migrations, schema) {
  const { factory, remove } = await scratchDatabase(dialect);
  try {
    const connection = await factory.connect();
    for (const sql of migrations) await connection.executeScript(sql);
    connection.dispose = async () => {};
    const connect = async () => connection;
    const { provider, adapterName } = factory;
    const adapter = bindMigrationAwareSqlAdapterFactory({
      provider,
      adapterName,
      connect,
      connectToShadowDb: connect,
    });
    const engine = await glue.SchemaEngine.new(
      { datamodels: [['schema.prisma', schema]] },
      () => {},
      adapter,
    );
    const { exitCode, stdout } = await engine.diff({
      from: {
        tag: 'migrations',
        baseDir: '',
        lockfile: { path: 'migration_lock.toml', content: `provider = "${dialect}"` },
        shadowDbInitScript: '',
        migrationDirectories: [],
      },
      to: { tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content: schema }] },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    // Prisma cannot say that a foreign key is checked at commit, and does not mind that it is.
    return exitCode === 0 ? '' : stdout.replaceAll('ON UPDATE NO ACTION', '$& DEFERRABLE INITIALLY DEFERRED');
  } finally {
    await remove();
  }
}
