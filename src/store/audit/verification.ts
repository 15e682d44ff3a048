import type { InputStream } from '../../formats/input-file.js';
import { type Checkpoint, isSignedBy, parseCheckpoint } from './checkpoint.js';
import { ColumnCheck } from './columns.js';
import { readExport } from './export.js';
import { type LogFinding, LogFindings } from './findings.js';
import { Inspection } from './inspection.js';
import type { TreeHead } from './proofs.js';
import { entryOf, readRows, type StoredLog } from './stored-log.js';
import type { NamedCheckpoint, Trust } from './trust.js';

export interface Verification extends TreeHead {
  findings: LogFinding[];
  unlistedFindings: number;
  /** How many entries the checkpoints from elsewhere cover. */
  checkpointed: number;
  /** The key that checked the log's signature on itself, which only an export has. */
  signedBy: 'GIVEN_KEY' | 'OWN_KEY' | null;
}

export async function verifyStoredLog(log: StoredLog, trust: Trust): Promise<Verification> {
  const findings = new LogFindings();
  const inspection = new Inspection(findings, sizesOf(trust.checkpoints));
  const columns = new ColumnCheck(log.database, findings);
  for await (const rows of readRows(log, (finding) => findings.add(finding))) {
    for (const row of rows) {
      const entry = entryOf(row);
      if (inspection.inspect(entry)) columns.check(entry.index, row);
    }
    await columns.settle(false);
  }
  await columns.settle(true);
  const key = log.head?.verifierKey;
  if (key && trust.keys.length > 0 && !trust.keys.includes(key))
    findings.add({ kind: 'UNSIGNED', message: `The log now signs with a key that you did not give: ${key}` });
  return { ...conclude(inspection, findings, log.head ?? {}, trust), signedBy: null };
}

export async function verifyExport(input: InputStream, trust: Trust): Promise<Verification> {
  const findings = new LogFindings();
  const { header, entries } = await readExport(input, (finding) => findings.add(finding));
  const parsed = parseCheckpoint(header.signedNote ?? '');
  const own = parsed ? [{ ...parsed, name: "the export's own checkpoint" }] : [];
  const inspection = new Inspection(findings, sizesOf([...trust.checkpoints, ...own]));
  for await (const entry of entries) inspection.inspect(entry);
  if (!parsed && (header.signedNote !== undefined || trust.keys.length > 0))
    findings.add({ kind: 'UNSIGNED', message: 'The export carries no checkpoint that can be read.' });
  // The signed size counts, or entries could be added beyond it.
  const claim = { ...header, size: parsed?.size ?? header.size };
  const result = conclude(inspection, findings, claim, trust, own);
  const isSigned = parsed && keysFor(claim, trust).some((key) => isSignedBy(parsed.signedNote, key));
  return { ...result, signedBy: isSigned ? (trust.keys.length > 0 ? 'GIVEN_KEY' : 'OWN_KEY') : null };
}

/** What a log says of itself. */
interface Claim {
  size?: number;
  verifierKey?: string;
}

function conclude(
  inspection: Inspection,
  findings: LogFindings,
  claim: Claim,
  trust: Trust,
  own: readonly NamedCheckpoint[] = [],
): Omit<Verification, 'signedBy'> {
  const { size } = claim;
  const last = inspection.next - 1;
  if (size === undefined)
    findings.add({ kind: 'UNREADABLE', message: 'The record of how long the log is, is lost.' });
  else if (size <= last)
    findings.add({
      kind: 'EDITED',
      first: size,
      last,
      message: `The log's size is ${size}, yet it goes on to entry ${last}.`,
    });
  else findings.addMissing(last + 1, size - 1);

  // Once entries have been named, it is no news that the log's own root differs.
  const isDamaged = findings.listed.length > 0;
  const closing: LogFinding[] = [];
  for (const checkpoint of [...own, ...trust.checkpoints]) {
    if (!keysFor(claim, trust).some((key) => isSignedBy(checkpoint.signedNote, key))) {
      const key = trust.keys.length > 0 ? 'a key that you gave' : 'the key that the log carries';
      const message = `The signature on ${checkpoint.name} is not by ${key}: it was altered, or is of another log or key.`;
      closing.push({ kind: 'UNSIGNED', message });
    }
    if (!(isDamaged && own.includes(checkpoint))) closing.push(...departures(inspection, checkpoint));
  }
  return {
    ...inspection.head,
    findings: [...findings.listed, ...closing],
    unlistedFindings: findings.unlisted,
    checkpointed: Math.max(0, ...sizesOf(trust.checkpoints)),
  };
}

function departures(inspection: Inspection, { name, size, rootHash }: NamedCheckpoint): LogFinding[] {
  const [first, last] = [inspection.next, size - 1];
  if (first <= last) {
    const message = `The log stops before entry ${first}, but ${name} goes on to entry ${last}: the log was cut short, or this is an older copy.`;
    return [{ kind: 'TRUNCATED', first, last, message }];
  }
  const message = `The entries up to ${last} are not those that ${name} covers: the log was changed since.`;
  return inspection.rootAt(size) === rootHash ? [] : [{ kind: 'REWRITTEN', first: 0, last, message }];
}

function keysFor({ verifierKey }: Claim, { keys }: Trust): readonly string[] {
  return keys.length > 0 || verifierKey === undefined ? keys : [verifierKey];
}

function sizesOf(checkpoints: readonly Checkpoint[]): number[] {
  return checkpoints.map(({ size }) => size);
}
