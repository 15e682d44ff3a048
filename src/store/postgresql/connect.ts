import pg from 'pg';
import { ProblemError } from '../../model/problem.js';
import { cannotOpen, messageOf } from '../failures.js';
import { addressOf } from './address.js';

export function connectionSettings(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    fallback_application_name: 'fpcm',
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

export async function prepareConnection(client: pg.ClientBase, schema: string | undefined): Promise<void> {
  // Unheard, this event would end the process. A lost connection also fails the next query, which reports it.
  client.on('error', () => {});
  if (schema !== undefined) await client.query(`SET search_path = ${pg.escapeIdentifier(schema)}`);
}

/** One connection of the bare driver. */
export async function connectOnce(url: string): Promise<pg.Client> {
  const { location, schema } = addressOf(url);
  let client: pg.Client | undefined;
  try {
    client = new pg.Client(connectionSettings(url));
    await client.connect();
    await prepareConnection(client, schema);
    return client;
  } catch (error) {
    await client?.end();
    throw failureToOpen(location, error);
  }
}

const OWN_SCHEMA = 'Name an empty database, or add ?schema=fpcm to the URL.';

/** By SQLSTATE or system error. */
const REMEDIES: Record<string, string> = {
  ECONNREFUSED: 'Is PostgreSQL running there?',
  '3D000': 'Make it first, with createdb or CREATE DATABASE.',
  '3F000': OWN_SCHEMA,
  '42P07': OWN_SCHEMA,
  '42501': 'Make the user the owner of the database, or of the schema.',
  '25006': 'Name the primary server, not a standby.',
};

export function failureToOpen(location: string, error: unknown): ProblemError {
  if (error instanceof ProblemError) return error;
  // A name with several addresses fails once for each, under an error with no message.
  const cause: NodeJS.ErrnoException = error instanceof AggregateError ? error.errors[0] : error;
  return cannotOpen(location, `${messageOf(cause)}. ${REMEDIES[cause.code ?? ''] ?? ''}`.trimEnd());
}
