import { ProblemError } from '../model/problem.js';
import type { Database } from './database.js';

export interface OpenOptions {
  /** Make a SQLite file that is not there yet, rather than refuse. */
  create: boolean;
}

/** Opens `file:…` or `postgresql://…`, and brings its tables up to date. Only that database's driver is loaded. */
export async function openDatabase(url: string, options: OpenOptions): Promise<Database> {
  return dialectOf(url) === 'sqlite'
    ? (await import('./sqlite/open.js')).openSqlite(url, options)
    : (await import('./postgresql/open.js')).openPostgresql(url);
}

export function dialectOf(url: string): Database['dialect'] {
  if (/^postgres(ql)?:\/\//.test(url)) return 'postgresql';
  if (url.startsWith('file:') || !url.includes('://')) return 'sqlite';
  throw new ProblemError({ code: 'INVALID', message: 'A database URL starts with file: or postgresql://.' });
}
