import type { Command } from 'commander';
import { count } from '../../model/text.js';
import { reportCopy, warnAsFinding } from '../copy-report.js';
import { type DatabaseOptions, databaseOption, keyFileSetting } from '../database.js';
import { print } from '../terminal.js';

export function copyCommand(program: Command): void {
  program
    .command('copy')
    .description('Copy the repository into an empty database of either kind, with the same audit root.')
    .requiredOption('--to <url>', 'the empty database, as file:PATH or postgresql://…')
    .addOption(databaseOption())
    .addHelpText(
      'after',
      '\nStop every server first: what is written to the original afterwards is not in the copy.\n\nExamples:\n  fpcm copy --to postgresql://fpcm@db.bank.example/fpcm\n  fpcm copy --db file:backups/monday.db --to file:/srv/fpcm/bank.db',
    )
    .action(copy);
}

async function copy({ db, to }: DatabaseOptions & { to: string }): Promise<void> {
  const { copyRepository } = await import('../../store/copy/move.js');
  const made = await copyRepository(db, to, keyFileSetting());
  reportCopy(made);
  print(
    `Its key is ${made.keyFile}. A server of another user or machine needs that file, named by FPCM_KEY_FILE.`,
  );
  if (made.missed > 0) {
    warnAsFinding(
      `The original is still in use, and the copy lacks ${count(made.missed, 'later entry')}, perhaps withdrawals. Stop its servers, and copy again into an empty database.`,
    );
  } else print('Write to only one of the two from now on: neither sees what is recorded in the other.');
}
