import { constants } from 'node:os';
import type { Command } from 'commander';
import { invalidInput } from '../../model/problem.js';
import { reportCopy, warnAsFinding } from '../copy-report.js';
import { type DatabaseOptions, databaseOption, keyFileSetting } from '../database.js';
import { print } from '../terminal.js';

export function backupCommand(program: Command): void {
  program
    .command('backup')
    .description('Write the repository, as of one moment, to a new SQLite file. Servers can keep running.')
    .argument('<file>', 'the file to make; "--db file:FILE" opens it')
    .option('--no-key', "do not put the repository's key beside it, as FILE.key")
    .addOption(databaseOption())
    .addHelpText(
      'after',
      '\nExamples:\n  fpcm backup backups/monday.db\n  fpcm backup monday.db --no-key --db postgresql://fpcm@db.bank.example/fpcm',
    )
    .action(backup);
}

async function backup(file: string, { db, key }: DatabaseOptions & { key: boolean }): Promise<void> {
  if (/^(?!file:)\w+:\/\//.test(file) || file === '-') {
    throw invalidInput(
      'A backup goes to a file. Name the database to back up with --db, or use "fpcm copy --to".',
    );
  }
  // By way of `exit`, which removes the unfinished file.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  const { backUp } = await import('../../store/copy/backup.js');
  const { sqlitePath } = await import('../../store/sqlite/open.js');
  const made = await backUp(db, sqlitePath(file), { keyFile: keyFileSetting(), withKey: key });
  reportCopy(made);
  if (made.keyTrouble)
    warnAsFinding(
      `The backup has no key, because ${made.keyTrouble}. Set FPCM_KEY_FILE to the key file, or use --no-key.`,
    );
  else if (made.keyFile)
    print(
      `Its key is ${made.keyFile}. Restoring needs both files; whoever holds the key can sign checkpoints.`,
    );
  else print("The key was left out. Restoring needs the repository's key file too.");
}
