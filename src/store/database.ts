import type { ConsentEvent, Prisma } from './generated/sqlite/client.js';

/** The SQLite client's types stand for both databases, whose clients come from one schema. */
export type Transaction = Prisma.TransactionClient;

/** The part of a client that only reads. */
export type Client = Pick<Transaction, '$queryRaw' | '$queryRawUnsafe'> & {
  [Table in Uncapitalize<TableName>]: Pick<
    Transaction[Table],
    `find${'Many' | 'First' | 'Unique' | 'UniqueOrThrow'}` | 'count' | 'groupBy'
  >;
};

export type TableName = Prisma.ModelName;
export type Row = Record<string, string | number | boolean | null | undefined>;

/** The columns of a consent event that a decision reads. */
export type EventRow = [
  sequence: number,
  kind: 'grant' | 'withdraw',
  purpose: string | null,
  dataProduct: string | null,
  occurredAt: number,
  expiresAt: number | null,
  atCommit: boolean | number,
  statedAt: number | null,
  worstCaseAt: number | null,
  clock: number | null,
];

/** Their names, in that order. */
export const EVENT_KEYS =
  'sequence kind purpose dataProduct occurredAt expiresAt atCommit statedAt worstCaseAt clock'.split(
    ' ',
  ) as (keyof ConsentEvent)[];

/** The same as SQL, for the table known as `e`. */
export const EVENT_COLUMNS = EVENT_KEYS.map((key) => `e."${key}"`).join();

/** One spelling of a data subject's id and one of its events that count. With no events, `sequence` is null. */
export type SubjectRow = [
  positionInIds: number,
  /** Null for the normal one. */
  spelling: string | null,
  number: number,
  pseudonym: string,
  event: EventRow | [sequence: null],
];

/** A consent event with what its sender said. */
export type StatedRow = [
  subject: number,
  source: string | null,
  evidence: string | null,
  replacedIn: number | null,
  event: EventRow,
];

/** The part of a client that runs SQL, written as a tagged template. */
export interface RawClient {
  $queryRaw(sql: TemplateStringsArray, ...values: (string | number)[]): Promise<unknown>;
  $executeRaw(sql: TemplateStringsArray, ...values: (string | number)[]): Promise<unknown>;
}

/** The statements of the hot paths. Each takes many rows at once, which is ten times as fast as Prisma's own. */
export interface BulkSql {
  /** The quickest way to run, on this client, the few statements that every request or commit repeats. */
  repeated(client: Client): RawClient;
  /** Every row has the same keys. `onConflict` is the SQL that follows ON CONFLICT. */
  insert(client: Transaction, table: TableName, rows: readonly Row[], onConflict?: string): Promise<void>;
  delete(
    client: Transaction,
    table: TableName,
    column: string,
    values: readonly (string | number)[],
  ): Promise<void>;
  /** Deletes up to `most` rows whose value in a column lies in a range, both ends included. Gives their number. */
  deleteSome(
    client: Transaction,
    table: TableName,
    column: string,
    range: readonly [from: number, to: number],
    most: number,
  ): Promise<number>;
  /** Without the keys whose value is null. Go through them all before the client is used again. */
  everyRow(client: Client, table: TableName): Promise<Iterable<RawRow>>;
  /** SQL that follows an indexed column, to look these numbers up in it. */
  among(numbers: readonly number[]): string;
  /** For reading the first rows of many, in an order that an index has. */
  withoutSorting<Result>(client: Transaction, read: () => Promise<Result>): Promise<Result>;
  /** Finds every spelling of each id, which is given in the normal one. */
  subjects(client: Client, normalIds: readonly string[]): Promise<SubjectRow[]>;
  /** Those of the hashes under which something is kept of an erased data subject. */
  suppressed(client: Client, hashes: readonly string[]): Promise<string[]>;
  statedEvents(client: Client, subjects: readonly number[]): Promise<StatedRow[]>;
}

export interface Database {
  dialect: 'sqlite' | 'postgresql';
  /** Where it is, without any password. */
  location: string;
  /** Sees only what is committed. */
  reader: Client;
  bulk: BulkSql;
  /** One at a time. Resolves once the commit is durable. `work` may run again if another process held the lock. */
  write<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result>;
  /**
   * With `writesComeFirst`, waits a moment for the write under way, as every read then does. Long work that began
   * meanwhile would leave it holding the lock. On SQLite a write never lets other work in.
   */
  betweenWrites(): Promise<void>;
  /** Several reads of one state of the database. Not while a `write` of this process is under way. */
  readTogether<Result>(work: (transaction: Client) => Promise<Result>): Promise<Result>;
  /** A hint, within a `write`, that the consent of so many data subjects is about to be read for requests. */
  expectLookups?(count: number): void;
  /** After a read: copies what it can of the write-ahead log into the database's file, and holds up no writer. */
  checkpoint?(): void;
  close(): Promise<void>;
}

export interface OpenOptions {
  /** Make a repository that is not there yet, rather than refuse. */
  create: boolean;
  /** For how many milliseconds a process may fall silent within a commit. Others wait twice that for their turn. */
  stallLimit?: number;
  /** Apply only so many migrations, to hold a copy of a database that an earlier release wrote. */
  storageVersion?: number;
  /** How many connections to PostgreSQL may read at once. */
  readers?: number;
  /** For a thread that does long work after a read, which must not begin while it holds the head's lock. */
  writesComeFirst?: boolean;
}

export type Whereabouts = Pick<Database, 'dialect' | 'location'>;

export type RawRow = Record<string, unknown>;

/** The bare driver, which migrates nothing, and hands over values that Prisma would refuse as ill-typed. */
export interface ReadOnlyDatabase extends Whereabouts {
  /** Parameters are `$1`, `$2` and so on, in that order. */
  query(sql: string, values?: readonly unknown[]): Promise<RawRow[]>;
  /** All later queries see one state of the database. Writers are not held up. */
  freeze(): Promise<void>;
  /** The rows of a query, `size` at a time. Only after `freeze`, and one query at a time. */
  stream(sql: string, size: number): AsyncIterable<RawRow[]>;
  close(): Promise<void>;
}

/** Prisma would otherwise give up on a transaction after five seconds, which a large import or a copy exceeds. */
export const TRANSACTION_OPTIONS = { maxWait: 30_000, timeout: 24 * 60 * 60_000 };

/** Prisma refuses longer lists of parameters on SQLite. */
export const KEYS_PER_QUERY = 900;

const ROWS_PER_STATEMENT = 20_000;

export function* chunksOf<Item>(
  items: readonly Item[],
  size = ROWS_PER_STATEMENT,
): Iterable<readonly Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
