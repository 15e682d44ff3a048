import { Option } from 'commander';
import type { Repository } from '../services/repository.js';
import type { OpenOptions } from '../store/database.js';
import { limitsFromEnvironment, requiresProposalsFromEnvironment } from './settings.js';
import { warn } from './terminal.js';

export interface DatabaseOptions {
  db: string;
}

export function databaseOption(): Option {
  return new Option('--db <url>', 'the database, as file:PATH or postgresql://…')
    .env('FPCM_DATABASE_URL')
    .default('file:.fpcm/fpcm.db');
}

export function keyFileSetting(): string | undefined {
  return process.env.FPCM_KEY_FILE || undefined;
}

/** Opens the repository for the length of `work`. A repository that is not there is an error, unless `create` is set. */
export async function withRepository<Result>(
  {
    db,
    create = false,
    webhooks,
    readers,
    writesComeFirst,
  }: DatabaseOptions & Partial<OpenOptions & Pick<Repository, 'webhooks'>>,
  work: (repository: Repository) => Promise<Result>,
): Promise<Result> {
  const { openRepository } = await import('../services/repository.js');
  const repository = await openRepository({
    url: db,
    create,
    webhooks,
    readers,
    writesComeFirst,
    keyFile: keyFileSetting(),
    limits: limitsFromEnvironment(),
    requiresProposals: requiresProposalsFromEnvironment(),
    warn: (message) => warn([{ message }]),
  });
  try {
    return await work(repository);
  } finally {
    await repository.close();
  }
}
