import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { jsonText } from '../../formats/text/json.js';
import { invalidInput } from '../../model/problem.js';
import type { SignedCheckpoint } from '../../store/audit/checkpoint.js';
import type { StoredLog } from '../../store/audit/stored-log.js';
import { type FormatOptions, formatOption, repeated } from '../arguments.js';
import { describeVerification } from '../audit-report.js';
import { type DatabaseOptions, databaseOption, keyFileSetting } from '../database.js';
import { EXIT, emit, print, tell, warn } from '../terminal.js';

type ShowOptions = DatabaseOptions & FormatOptions;

const EXAMPLES = `
Examples:
  fpcm audit checkpoint > january.checkpoint 2> verifier.txt
  fpcm audit verify --checkpoint january.checkpoint --verifier-key verifier.txt
  fpcm audit export --out audit.jsonl
  fpcm audit verify audit.jsonl --verifier-key verifier.txt`;

export function auditCommand(program: Command): void {
  const audit = program
    .command('audit')
    .description('Sign, export and verify the audit log. None of these writes to the database.')
    .addHelpText('after', EXAMPLES);
  audit
    .command('checkpoint')
    .description("Print the log's present size and root, signed, to keep elsewhere.")
    .addOption(formatOption())
    .addOption(databaseOption())
    .action(checkpoint);
  audit
    .command('export')
    .description('Write the log as JSON Lines, with a checkpoint, for verifying offline.')
    .option('--out <file>', 'write a new file, rather than to standard output')
    .addOption(databaseOption())
    .action(exportLog);
  audit
    .command('verify')
    .description('Find edited, removed and reordered entries. Exits with 1 if there are any.')
    .argument(
      '[export]',
      'a file from "fpcm audit export", or - for standard input; without it, the database',
    )
    .option(
      '--checkpoint <file>',
      'an earlier checkpoint that the log must extend; may be repeated',
      repeated,
    )
    .option(
      '--verifier-key <key>',
      'a verifier key that you trust, or a file that holds one; may be repeated',
      repeated,
    )
    .addOption(formatOption())
    .addOption(databaseOption())
    .action(verify);
}

async function checkpoint(options: ShowOptions): Promise<void> {
  const signed = await withLog(options, sign);
  if (typeof signed === 'string') throw invalidInput(`Cannot sign a checkpoint: ${signed}`);
  if (options.format === 'json') return emit(jsonText(signed));
  emit(signed.signedNote);
  tell(`Verifier key: ${signed.verifierKey}`);
}

function exportLog({ out, ...options }: DatabaseOptions & { out?: string }): Promise<void> {
  return withLog(options, (log) =>
    // An earlier export may be the only evidence of what the log held, so none is overwritten.
    pipeline(
      exportLines(log),
      out === undefined ? process.stdout : createWriteStream(out, { flags: 'wx', mode: 0o600 }),
    ),
  );
}

async function* exportLines(log: StoredLog): AsyncGenerator<string> {
  const { entryOf, readRows } = await import('../../store/audit/stored-log.js');
  const { entryLine, headerLine } = await import('../../store/audit/export.js');
  const signed = await sign(log);
  if (typeof signed === 'string') warn([{ message: `The export is not signed: ${signed}` }]);
  yield headerLine(typeof signed === 'string' ? (log.head ?? {}) : signed);
  const rows = readRows(log, (finding) => {
    warn([finding]);
    process.exitCode = EXIT.findings;
  });
  for await (const batch of rows) yield batch.map((row) => entryLine(entryOf(row))).join('');
}

async function verify(
  file: string | undefined,
  options: ShowOptions & { checkpoint?: string[]; verifierKey?: string[] },
): Promise<void> {
  const { streamPath } = await import('../../formats/files.js');
  const { readTrust } = await import('../../store/audit/trust.js');
  const { verifyExport, verifyStoredLog } = await import('../../store/audit/verification.js');
  const trust = await readTrust(options.checkpoint ?? [], options.verifierKey ?? []);
  const result =
    file === undefined
      ? await withLog(options, (log) => verifyStoredLog(log, trust))
      : await verifyExport(streamPath(file), trust);
  if (options.format === 'json') emit(jsonText(result));
  else print(describeVerification(result));
  if (result.findings.length > 0) process.exitCode = EXIT.findings;
}

async function sign(log: StoredLog): Promise<SignedCheckpoint | string> {
  const { signStoredLog } = await import('../../store/audit/stored-log.js');
  return signStoredLog(log, keyFileSetting());
}

async function withLog<Result>(
  { db }: DatabaseOptions,
  work: (log: StoredLog) => Promise<Result>,
): Promise<Result> {
  return (await import('../../store/audit/stored-log.js')).withStoredLog(db, work);
}
