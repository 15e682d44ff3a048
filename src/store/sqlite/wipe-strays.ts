// A program that zeroes stray copies of some ids in a database file. It takes the file as its argument and the ids as
// JSON on standard input, and exits with 0 only if none is left.
//
// When SQLite rebuilds a page, old entries can stay in the page's gap: the unallocated bytes between its list of
// cells and the cells (https://www.sqlite.org/fileformat2.html#b_tree_pages). No SQL reaches those but a rebuild of
// the whole index, which every writer would wait for. Nothing reads them either, so they can be zeroed in place.
import { fdatasyncSync, openSync, readFileSync, readSync, writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';

const LONGEST_WAIT = 10_000;
const MOST_SEARCHES = 5;
const PAGES_PER_LOCK = 1_000;
/** Of a longer id, a page may hold only the start. */
const BYTES_SOUGHT = 200;
/** A page's first byte. */
const [INTERIOR, LEAF] = [
  [2, 5],
  [10, 13],
];

const path = process.argv[2] ?? '';
const ids = (JSON.parse(readFileSync(0, 'utf8')) as string[]).map((id) =>
  Buffer.from(id).subarray(0, BYTES_SOUGHT),
);
const connect = (): Sqlite.Database => new Sqlite(path, { fileMustExist: true, timeout: 0 });
const [writer, reader] = [connect(), connect()];
// Never closed, since that would drop SQLite's locks.
const file = openSync(path, 'r+');
const pageSize = await whileFileIsStill(() => Number(writer.pragma('page_size', { simple: true })));
/** Holds the page that was read last. */
const page = Buffer.alloc(pageSize);

/** Runs `work` under the write lock, with all of the write-ahead log in the file. Nobody else can then write to that. */
async function whileFileIsStill<Result>(work: () => Result): Promise<Result> {
  const isCheckpointed = (): boolean => {
    const [state] = reader.pragma('wal_checkpoint(PASSIVE)') as Record<
      'busy' | 'log' | 'checkpointed',
      number
    >[];
    return state?.busy === 0 && state.log === state.checkpointed;
  };
  for (const giveUpAt = Date.now() + LONGEST_WAIT; Date.now() < giveUpAt; await sleep(1)) {
    try {
      // Most of the copying is done before others have to wait for it.
      if (!isCheckpointed()) continue;
      writer.exec('BEGIN IMMEDIATE');
      if (isCheckpointed()) return work();
    } catch (error) {
      if (!(error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY'))) throw error;
    } finally {
      if (writer.inTransaction) writer.exec('COMMIT');
    }
  }
  throw new Error('The database stayed busy.');
}

function readPage(number: number): Buffer {
  const length = readSync(file, page, 0, pageSize, (number - 1) * pageSize);
  if (length < pageSize || ![...INTERIOR, ...LEAF].includes(page.readUInt8(0)))
    throw new Error(`Page ${number} is not part of a tree.`);
  return page;
}

const isInterior = (page: Buffer): boolean => INTERIOR.includes(page.readUInt8(0));

function childrenOf(page: Buffer): number[] {
  const childAt = (_: unknown, cell: number): number => page.readUInt32BE(page.readUInt16BE(12 + 2 * cell));
  return [...Array.from({ length: page.readUInt16BE(3) }, childAt), page.readUInt32BE(8)];
}

/** The pages of the table of data subjects and of its indexes. All leaves of a tree are equally deep, so few are read. */
function pagesOfSubjects(connection: Sqlite.Database): number[] {
  const treeFrom = (level: number[]): number[] =>
    isInterior(readPage(level[0] ?? 0))
      ? level.concat(treeFrom(level.flatMap((number) => childrenOf(readPage(number)))))
      : level;
  return connection
    .prepare<[], number>("SELECT rootpage FROM sqlite_master WHERE tbl_name = 'DataSubject' AND rootpage > 0")
    .pluck()
    .all()
    .flatMap((root) => treeFrom([root]));
}

/** The place in the file of a page's gap, if that holds one of the ids. */
function strayGap(number: number): { start: number; length: number } | undefined {
  const page = readPage(number);
  const start = (isInterior(page) ? 12 : 8) + 2 * page.readUInt16BE(3);
  const gap = page.subarray(start, page.readUInt16BE(5) || 65_536);
  return ids.some((id) => gap.includes(id))
    ? { start: (number - 1) * pageSize + start, length: gap.length }
    : undefined;
}

/** Others go on committing meanwhile, but only to the log: a reader that began with the file whole keeps it as it was. */
async function findStrays(): Promise<number[]> {
  await whileFileIsStill(() => reader.exec('BEGIN; SELECT count(*) FROM sqlite_master'));
  const found = pagesOfSubjects(reader).filter(strayGap);
  reader.exec('COMMIT');
  return found;
}

/** Says whether each stray was still where it was found. If not, it may have moved. */
function wipe(numbers: number[]): boolean {
  const pages = new Set(pagesOfSubjects(writer));
  const gaps = numbers.flatMap((number) => (pages.has(number) && strayGap(number)) || []);
  for (const { start, length } of gaps) writeSync(file, Buffer.alloc(length), 0, length, start);
  // A commit makes other connections drop the pages that they have cached, and would otherwise write back.
  writer.pragma(`user_version = ${writer.pragma('user_version', { simple: true })}`);
  return gaps.length === numbers.length;
}

let isClean = false;
for (let search = 0; search < MOST_SEARCHES && !isClean; search++) {
  const found = await findStrays();
  isClean = true;
  while (found.length > 0) {
    const some = found.splice(0, PAGES_PER_LOCK);
    if (!(await whileFileIsStill(() => wipe(some)))) isClean = false;
    await sleep(5);
  }
}
fdatasyncSync(file);
process.exitCode = isClean ? 0 : 1;
