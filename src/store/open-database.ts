import { DEFAULT_LIMITS } from '../model/limits.js';
import { invalidInput } from '../model/problem.js';
import type { Database, Whereabouts } from './database.js';

export interface OpenOptions {
  /** Make a repository that is not there yet, rather than refuse. */
  create: boolean;
  /** For how many milliseconds a process may fall silent within a commit. Others wait twice that for their turn. */
  stallLimit?: number;
}

/** Opens `file:…` or `postgresql://…`, and brings its tables up to date. Only that database's driver is loaded. */
export async function openDatabase(
  url: string,
  { create, stallLimit = DEFAULT_LIMITS.stall }: OpenOptions,
): Promise<Database> {
  return dialectOf(url) === 'sqlite'
    ? (await import('./sqlite/open.js')).openSqlite(url, { create, stallLimit })
    : (await import('./postgresql/open.js')).openPostgresql(url, { create, stallLimit });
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
