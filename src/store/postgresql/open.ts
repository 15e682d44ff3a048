import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import type { OpenOptions } from '../database.js';
import { type Database, TRANSACTION_OPTIONS, type Transaction } from '../database.js';
import { PrismaClient } from '../generated/postgresql/client.js';
import { addressOf } from './address.js';
import { postgresqlBulk } from './bulk.js';
import { confine } from './confine.js';
import { connectionSettings, ignoreErrorEvents } from './connect.js';
import { explained, explainedAtCommit, waitedInVain } from './failures.js';
import { migratePostgresql } from './migrate.js';
import { beginRead, beginWrite, dropFrozenWriter, milliseconds } from './transaction.js';

/** In milliseconds. A write that takes longer is waiting for another process, or for this very read. */
const LONGEST_GIVING_WAY = 250;

export async function openPostgresql(url: string, options: Required<OpenOptions>): Promise<Database> {
  const { location } = addressOf(url);
  const schema = await migratePostgresql(url, options);
  const connect = (max: number, begin: string): PrismaClient =>
    new PrismaClient({
      adapter: new PrismaPg(
        {
          ...connectionSettings(url),
          max,
          // So that after a failover no connection stays on what has become a standby.
          maxLifetimeSeconds: 60,
          stream: () => impatientSocket(4 * options.stallLimit),
          onConnect(client) {
            ignoreErrorEvents(client);
            confine(client as pg.Client, begin);
          },
        },
        { schema },
      ),
    });
  const reader = connect(options.readers, beginRead(url, schema));
  // A pool of its own, so that reads cannot starve the commit queue.
  const writer = connect(1, beginWrite(url, options.stallLimit, schema));
  const explain = (error: unknown): never => {
    throw explained(error);
  };

  let writing: Promise<unknown> | undefined;
  async function betweenWrites(): Promise<void> {
    if (writing && options.writesComeFirst) await Promise.race([writing, sleep(LONGEST_GIVING_WAY)]);
  }
  async function write<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    let committing = false;
    try {
      return await writer.$transaction(async (transaction) => {
        const result = await work(shared(transaction));
        committing = true;
        return result;
      }, TRANSACTION_OPTIONS);
    } catch (error) {
      // If this fails too, the next commit to wait in vain tries again.
      if (waitedInVain(error)) await dropFrozenWriter(shared(reader), options.stallLimit).catch(() => {});
      throw committing ? explainedAtCommit(error) : explained(error);
    }
  }

  return {
    dialect: 'postgresql',
    location,
    reader: shared(
      reader.$extends({
        query: { $allOperations: ({ args, query }) => query(args).catch(explain).finally(betweenWrites) },
      }),
    ),
    bulk: postgresqlBulk,
    write(work) {
      const written = write(work);
      const end = (): void => {
        if (writing === ended) writing = undefined;
      };
      const ended = written.then(end, end);
      writing = ended;
      return written;
    },
    betweenWrites,
    readTogether: (work) =>
      reader
        .$transaction((transaction) => work(shared(transaction)), {
          ...TRANSACTION_OPTIONS,
          isolationLevel: 'RepeatableRead',
        })
        .catch(explain),
    async close() {
      await reader.$disconnect();
      await writer.$disconnect();
    },
  };
}

function shared(client: object): Transaction {
  return client as Transaction;
}

/** A server that vanishes closes nothing, and the commit queue would wait behind its connection for ever. */
function impatientSocket(patience: number): Socket {
  const socket = new Socket();
  return socket.setTimeout(milliseconds(patience), () => socket.destroy());
}
