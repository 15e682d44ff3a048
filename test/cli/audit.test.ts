import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { damagedCopy, loggedDatabase } from '../fixtures/audit-log.js';
import { fpcm, scratchFolder } from '../fixtures/cli.js';
import { untilAfter } from '../fixtures/repository.js';

const { url, path, early, latest } = await loggedDatabase({ until: untilAfter(afterAll) });

test('signs, exports, and verifies offline what Windows has saved', async () => {
  const cwd = scratchFolder({
    'early.json': JSON.stringify({ data: { auditCheckpoint: early } }),
    'key.txt': `Verifier key: ${early.verifierKey}\r\n`,
    'early.txt': Buffer.from(`\ufeff${early.signedNote.replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  expect(await fpcm(['audit', 'checkpoint', '--db', url])).toEqual({
    status: 0,
    stdout: latest.signedNote,
    stderr: `Verifier key: ${latest.verifierKey}\n`,
  });
  const { stdout } = await fpcm(['audit', 'export', '--db', url]);
  expect(stdout).toMatch(/^[\n -~]+$/);
  expect(stdout).not.toContain('customer-');
  writeFileSync(join(cwd, 'log.jsonl'), `\ufeff${stdout.replaceAll('\n', '\r\n')}`, 'utf16le');

  const alone = await fpcm(['audit', 'verify', 'log.jsonl'], { cwd });
  expect(alone).toMatchObject({ status: 0, stdout: expect.stringContaining('only with the key inside it') });
  const trust = [
    '--checkpoint',
    'early.txt',
    '--checkpoint',
    'early.json',
    '--verifier-key',
    'early.json',
    '--verifier-key',
    'key.txt',
  ];
  expect((await fpcm(['audit', 'verify', 'log.jsonl', ...trust], { cwd })).stdout).toBe(
    `Verified 13 entries, with the root ${latest.rootHash}
The export is signed with a key that you gave, so nobody without that key has changed it.
Up to entry 5, the log is as it was at the checkpoint that you gave. No earlier checkpoint covers the 7 entries since.
`,
  );
});

test('works on a damaged database, and neither changes it nor makes a key', async () => {
  const copy = damagedCopy(path, 'DELETE FROM AuditEntry WHERE "index" = 7; DROP TABLE _migrations');
  const before = readFileSync(copy);
  const out = `${copy}.jsonl`;
  const found = { status: 1, stdout: expect.stringMatching(/^MISSING +Entry 7 is missing\.\n/) };
  expect(await fpcm(['audit', 'verify', '--db', copy])).toMatchObject(found);
  expect(await fpcm(['audit', 'export', '--db', copy, '--out', out])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('The export is not signed: its key is not at'),
  });
  expect(await fpcm(['audit', 'verify', out])).toMatchObject(found);
  expect((await fpcm(['audit', 'checkpoint', '--db', copy])).status).toBe(2);
  expect(readFileSync(copy).equals(before)).toBe(true);
  expect(existsSync(`${copy}.key`)).toBe(false);
});

test.each([
  [['verify', '--db', 'none.db'], 'there is no such file'],
  [['verify', '--db', 'notes.txt'], 'it holds no audit log that can be read'],
  [['verify', 'notes.txt'], 'notes.txt: This does not start with the line that'],
  [['verify', '--db', url, '--checkpoint', 'notes.txt'], 'notes.txt: This is not a checkpoint'],
  [['verify', '--db', url, '--verifier-key', `${path}.key`], '--verifier-key takes a verifier key'],
  [['export', '--db', url, '--out', 'notes.txt'], 'file already exists'],
])('exits with 2 for bad input: case %#', async (args, message) => {
  const cwd = scratchFolder({ 'notes.txt': 'Some notes.\n' });
  expect(await fpcm(['audit', ...args], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
