import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { entryLine, headerLine } from '../../../src/store/audit/export.js';
import { leafHash } from '../../../src/store/audit/merkle.js';
import { openReadOnly } from '../../../src/store/audit/read-only.js';
import { entryOf, openStoredLog, readRows } from '../../../src/store/audit/stored-log.js';
import { verifyExport, verifyStoredLog } from '../../../src/store/audit/verification.js';
import { damagedCopy, loggedDatabase } from '../../fixtures/audit-log.js';
import { untilAfter } from '../../fixtures/repository.js';

const until = untilAfter(afterAll);
const { path, early, latest } = await loggedDatabase({ until });
const stranger = await loggedDatabase({ until });

const trusting = (checkpoints = [], keys = []) => ({
  checkpoints: checkpoints.map((checkpoint) => ({ ...checkpoint, name: 'it' })),
  keys,
});
const brief = ({ findings }) => findings.map(({ kind, first, last }) => [kind, first, last].join(' ').trim());
const set = (index, change) => `UPDATE AuditEntry SET ${change} WHERE "index" = ${index};`;
const EDIT = `leaf = replace(leaf, 'command line', 'someone else')`;

async function withLog(file, work) {
  const database = await openReadOnly(file);
  return work(await openStoredLog(database)).finally(database.close);
}
const verified = (file, trust = trusting()) => withLog(file, (log) => verifyStoredLog(log, trust));
const linesOf = (file, header) =>
  withLog(file, async (log) => {
    const lines = [headerLine(header)];
    for await (const rows of readRows(log, expect.unreachable))
      lines.push(...rows.map((row) => entryLine(entryOf(row))));
    return lines;
  });

describe('a database', () => {
  test('verifies, and extends its checkpoints', async () => {
    expect(await verified(path, trusting([early, latest], [latest.verifierKey]))).toMatchObject({
      size: 13,
      rootHash: latest.rootHash,
      checkpointed: 13,
      findings: [],
    });
  });

  test('has any one edit, removal or changed hash named once', async () => {
    for (let index = 0; index < 13; index++) {
      for (const [sql, kind] of [
        [set(index, EDIT), 'EDITED'],
        [set(index, `hashes = '${leafHash('')}' || substr(hashes, 45)`), 'EDITED'],
        [`DELETE FROM AuditEntry WHERE "index" = ${index}`, 'MISSING'],
      ])
        expect(brief(await verified(damagedCopy(path, sql)))).toEqual([`${kind} ${index} ${index}`]);
    }
  });

  test.each([
    ['at = at + 1'],
    ["at = 'noon'"],
    ["kind = 'token'"],
    ['actor = NULL'],
    ["dataProduct = 'visits'"],
    ["purpose = 'offers'"],
    ['permitted = 0'],
    ['permitted = 7'],
    ['subject = subject % 3 + 1'],
    ['subject = 99'],
    ['subject = NULL'],
    ['segment = 1'],
    ["hashes = hashes || ' ' || hashes"],
    ["leaf = x'ff00'"],
  ])('has the entry named after %s', async (change) => {
    expect(brief(await verified(damagedCopy(path, set(4, change))))).toEqual(['EDITED 4 4']);
  });

  test.each([
    [
      'two swapped entries',
      set(2, '"index" = 99') + set(9, '"index" = 2') + set(99, '"index" = 9'),
      ['REORDERED 2 2', 'REORDERED 9 9'],
    ],
    ['an edited subtree hash', set(3, `hashes = substr(hashes, 1, 90) || '${leafHash('')}'`), ['EDITED 0 3']],
    [
      'a leaf edited with its hash',
      set(4, `leaf = '{"index":4,}', hashes = '${leafHash('{"index":4,}')}'`),
      expect.arrayContaining(['EDITED 4 5']),
    ],
    ['a removed run', 'DELETE FROM AuditEntry WHERE "index" BETWEEN 3 AND 8', ['MISSING 3 8']],
    ['an emptied table', 'DELETE FROM AuditEntry', ['MISSING 0 12']],
    ['a head that was set back', 'UPDATE Head SET auditSize = 10', ['EDITED 10 12']],
    ['a lost head', 'DELETE FROM Head', ['UNREADABLE']],
    ['an erased data subject, which is no damage', 'DELETE FROM DataSubject WHERE number = 1', []],
  ])('with %s', async (_, sql, expected) => {
    expect(brief(await verified(damagedCopy(path, sql)))).toEqual(expected);
  });

  test.each([
    ['truncated', 'DELETE FROM AuditEntry WHERE "index" > 3; UPDATE Head SET auditSize = 4', 'TRUNCATED 4 5'],
    ['rewritten', set(2, EDIT), 'REWRITTEN 0 5'],
  ])('that was neatly %s is shown up by a checkpoint alone', async (_, sql, expected) => {
    const copy = damagedCopy(path, sql, { rehash: true });
    expect(brief(await verified(copy))).toEqual([]);
    expect(brief(await verified(copy, trusting([early])))).toEqual([expected]);
  });

  test("fails against another log's checkpoint or key", async () => {
    expect(brief(await verified(path, trusting([stranger.early])))).toEqual(['UNSIGNED', 'REWRITTEN 0 5']);
    expect(brief(await verified(path, trusting([], [stranger.early.verifierKey])))).toEqual(['UNSIGNED']);
  });

  test('is read on past a ruined page, and lists only so many findings', async () => {
    const large = await loggedDatabase({ size: 2_100 });
    const ruined = await verified(damagedCopy(large.path, `UPDATE AuditEntry SET ${EDIT}`));
    expect([ruined.findings.length, ruined.unlistedFindings]).toEqual([100, 2_000]);

    const bytes = readFileSync(large.path);
    const page = bytes.indexOf('{"index":1500,') & ~4095;
    writeFileSync(large.path, bytes.fill(0xff, page, page + 4096));
    const { findings, size } = await verified(large.path);
    expect(findings.map(({ kind }) => kind)).toEqual(['UNREADABLE', 'MISSING']);
    const { first, last } = findings[1];
    expect([first <= 1_500, last >= 1_500, size]).toEqual([true, true, 2_100 - (last - first + 1)]);
  });
});

describe('an export', async () => {
  const lines = await linesOf(path, latest);
  const check = (given, trust = trusting()) =>
    verifyExport({ name: 'log', chunks: [Buffer.from(given.join(''))] }, trust);

  test('says which key checked it', async () => {
    expect(await check(lines)).toMatchObject({ findings: [], signedBy: 'OWN_KEY' });
    const trust = trusting([early], [early.verifierKey]);
    expect(await check(lines, trust)).toMatchObject({ findings: [], signedBy: 'GIVEN_KEY' });
  });

  test.each([
    ['an edited line', lines.with(5, lines[5].replace('true', 'false')), ['EDITED 4 4']],
    ['an edited index', lines.with(5, lines[5].replace('4', '400')), ['EDITED 4 4']],
    ['a removed line', lines.toSpliced(5, 1), ['MISSING 4 4']],
    ['swapped lines', lines.with(5, lines[6]).with(6, lines[5]), ['REORDERED 4 4']],
    ['a repeated line', lines.toSpliced(5, 0, lines[5]), ['REORDERED 4 4']],
    ['a cut in mid-line', [...lines.slice(0, 11), lines[11].slice(0, 40)], ['UNREADABLE', 'MISSING 10 12']],
    [
      'a cut and a smaller size',
      [headerLine({ ...latest, size: 10 }), ...lines.slice(1, 11)],
      ['MISSING 10 12'],
    ],
    ['entries beyond its checkpoint', lines.with(0, headerLine({ ...early, size: 13 })), ['EDITED 6 12']],
  ])('with %s', async (_, given, expected) => {
    expect(brief(await check(given))).toEqual(expected);
  });

  test('that was rewritten fails against its own checkpoint', async () => {
    const rewritten = await linesOf(damagedCopy(path, set(2, EDIT), { rehash: true }), latest);
    expect(brief(await check(rewritten))).toEqual(['REWRITTEN 0 12']);
  });

  test('that was signed again, or stripped of its signature, fails against the trusted key', async () => {
    for (const forged of [await linesOf(stranger.path, stranger.latest), await linesOf(path, { size: 13 })]) {
      expect(brief(await check(forged))).toEqual([]);
      expect(brief(await check(forged, trusting([], [latest.verifierKey])))).toEqual(['UNSIGNED']);
    }
  });
});
