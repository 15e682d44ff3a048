import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import type Sqlite from 'better-sqlite3';
import { memoise, memoiseByValue } from '../../model/memo.js';
import { PrismaClient } from '../generated/sqlite/client.js';

export interface Connection {
  client: PrismaClient;
  /** A statement that is prepared once. Prisma prepares anew each time, and copies every value twice. */
  prepared(sql: string): Promise<Sqlite.Statement>;
  /** Only once a statement has connected it. */
  driver(): Sqlite.Database;
}

const statementsOf = memoise((driver: Sqlite.Database) =>
  memoiseByValue((sql: string) => driver.prepare(sql)),
);

export function connect(path: string, pragmas: string): Connection {
  const adapter = new PrismaBetterSqlite3({ url: path });
  const open = adapter.connect.bind(adapter);
  let driver: Sqlite.Database | undefined;
  adapter.connect = async () => {
    const connection = await open();
    await connection.executeScript(pragmas);
    driver = (connection as unknown as { client: Sqlite.Database }).client;
    return connection;
  };
  const client = new PrismaClient({ adapter });
  const connected = (): Sqlite.Database => {
    if (!driver) throw new Error('The database is not connected.');
    return driver;
  };
  return {
    client,
    driver: connected,
    async prepared(sql) {
      if (!driver?.open) await client.$connect();
      const statement = statementsOf(connected())(sql);
      // After some failures SQLite rolls back by itself, and the statement would then be committed alone.
      if (!statement.readonly && !connected().inTransaction)
        throw new Error('A write was made outside its transaction.');
      return statement;
    },
  };
}
