import { PrismaPg } from '@prisma/adapter-pg';
import { ProblemError } from '../../model/problem.js';
import { type Database, messageOf, TRANSACTION_OPTIONS } from '../database.js';
import { PrismaClient } from '../generated/postgresql/client.js';
import type { PrismaClient as SharedClient } from '../generated/sqlite/client.js';
import { cannotOpen } from '../migrations.js';
import { postgresqlBulk } from './bulk.js';
import { migratePostgresql } from './migrate.js';

/** The URL without its user, password and parameters. */
export function postgresqlLocation(url: string): string {
  return url.replace(/\/\/.*@/, '//').replace(/\?.*/, '');
}

export async function openPostgresql(url: string): Promise<Database> {
  const location = postgresqlLocation(url);
  const config = { connectionString: url, connectionTimeoutMillis: 10_000 };
  try {
    await migratePostgresql(config, location);
  } catch (error) {
    throw error instanceof ProblemError ? error : cannotOpen(location, `${messageOf(error)}.`);
  }
  const connect = (max: number): PrismaClient =>
    new PrismaClient({ adapter: new PrismaPg({ ...config, max }) });
  // A pool of its own, so that reads cannot starve the commit queue.
  const [reader, writer] = [connect(8), connect(1)];
  const transact =
    (client: PrismaClient, isolationLevel: 'ReadCommitted' | 'RepeatableRead'): Database['write'] =>
    (work) =>
      client.$transaction((transaction) => work(transaction as unknown as SharedClient), {
        ...TRANSACTION_OPTIONS,
        isolationLevel,
      });

  return {
    dialect: 'postgresql',
    location,
    reader: reader as unknown as SharedClient,
    bulk: postgresqlBulk,
    // Whatever the server's default: once it has the head's lock, a commit must see all that came before.
    write: transact(writer, 'ReadCommitted'),
    readTogether: transact(reader, 'RepeatableRead'),
    async close() {
      await reader.$disconnect();
      await writer.$disconnect();
    },
  };
}
