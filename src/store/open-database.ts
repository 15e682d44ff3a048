import { DEFAULT_LIMITS } from '../model/limits.js';
import { invalidInput } from '../model/problem.js';
import type { Database, OpenOptions, Whereabouts } from './database.js';

/** Opens `file:…` or `postgresql://…`, and brings its tables up to date. Only that database's driver is loaded. */
export async function openDatabase(url: string, given: OpenOptions): Promise<Database> {
  const {
    create,
    stallLimit = DEFAULT_LIMITS.stall,
    storageVersion = Infinity,
    readers = 8,
    writesComeFirst = false,
  } = given;
  const options = { create, stallLimit, storageVersion, readers, writesComeFirst };
  return dialectOf(url) === 'sqlite'
    ? (await import('./sqlite/open.js')).openSqlite(url, options)
    : (await import('./postgresql/open.js')).openPostgresql(url, options);
}

export async function whereaboutsOf(url: string): Promise<Whereabouts> {
  return dialectOf(url) === 'sqlite'
    ? { dialect: 'sqlite', location: (await import('./sqlite/open.js')).sqlitePath(url) }
    : { dialect: 'postgresql', location: (await import('./postgresql/address.js')).addressOf(url).location };
}

export function dialectOf(url: string): Database['dialect'] {
  if (/^postgres(ql)?:\/\//.test(url)) return 'postgresql';
  // A mistyped URL must not become the name of a file, password and all.
  if (url.startsWith('file:') || !/:\/\/|^\s*postgres(ql)?:|:.*@|\b(host|dbname|password)=/i.test(url))
    return 'sqlite';
  throw invalidInput('A database URL starts with file: or postgresql://.');
}
