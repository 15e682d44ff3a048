import type { Client } from '../database.js';

/**
 * The first statements of every transaction that writes. They override the server's defaults for that
 * transaction alone, so they hold behind a connection pooler too.
 */
export function writeSettings(stallLimit: number): string {
  return [
    // Once it has the head's lock, a commit must see all that came before.
    'SET TRANSACTION ISOLATION LEVEL READ COMMITTED',
    `SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') <> 'remote_apply'`,
    // The server drops a process that falls silent, or stops reading, while it holds the lock.
    `SET LOCAL idle_in_transaction_session_timeout = ${milliseconds(stallLimit)}`,
    `SET LOCAL tcp_user_timeout = ${milliseconds(stallLimit)}`,
    'SET LOCAL tcp_keepalives_idle = 10',
    // Longer, so that those who wait outlast it.
    `SET LOCAL lock_timeout = ${milliseconds(2 * stallLimit)}`,
  ].join('; ');
}

/** No timeout of the server's covers a process that holds the head's lock and froze halfway through sending a statement. */
export async function dropFrozenWriter(client: Client, stallLimit: number): Promise<void> {
  await client.$queryRaw`
    SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
    WHERE datname = current_database() AND usename = current_user
      AND relation = '"Head"'::regclass AND mode = 'RowExclusiveLock'
      AND state = 'active' AND wait_event_type = 'Client'
      AND state_change < now() - ${stallLimit}::float8 * interval '1 millisecond'`;
}

/** PostgreSQL and Node both keep a timeout in 32 bits. */
export function milliseconds(time: number): number {
  return Math.min(time, 2 ** 31 - 1);
}
