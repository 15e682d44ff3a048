import pg from 'pg';
import { CREATE_MIGRATIONS_TABLE, pendingMigrations } from '../migrations.js';

/** "fpcm" in ASCII. Replicas that start together take turns, and the second finds nothing to do. */
const MIGRATION_LOCK = 0x6670636d;

export async function migratePostgresql(config: pg.ClientConfig, location: string): Promise<void> {
  const client = new pg.Client(config);
  await client.connect();
  try {
    await client.query('BEGIN');
    await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    await client.query(CREATE_MIGRATIONS_TABLE);
    const { rows } = await client.query<{ name: string }>('SELECT name FROM "_migrations"');
    const applied = rows.map((row) => row.name);
    for (const { name, sql } of pendingMigrations('postgresql', location, applied)) {
      await client.query(sql);
      await client.query('INSERT INTO "_migrations" VALUES ($1)', [name]);
    }
    await client.query('COMMIT');
  } finally {
    await client.end();
  }
}
