import { createHash, generateKeyPairSync, verify } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  isSignedBy,
  isVerifierKey,
  parseCheckpoint,
  signCheckpoint,
} from '../../../src/store/audit/checkpoint.js';
import { leafHash } from '../../../src/store/audit/merkle.js';

const TREE = { size: 12, rootHash: leafHash('root') };

function signed() {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  const bytes = publicKey.export({ format: 'der', type: 'spki' }).subarray(-32);
  const keys = { signingKey: privateKey, publicKey: bytes.toString('base64') };
  return { ...signCheckpoint('log.example/a', TREE, keys), publicKey, bytes };
}

test('a checkpoint is a C2SP signed note', () => {
  const { signedNote, verifierKey, publicKey, bytes } = signed();
  const text = `log.example/a\n12\n${TREE.rootHash}\n`;
  const id = createHash('sha256').update('log.example/a\n\x01').update(bytes).digest().subarray(0, 4);
  const signature = Buffer.from(signedNote.split(' ')[2], 'base64');
  expect(signedNote).toBe(`${text}\n— log.example/a ${signature.toString('base64')}\n`);
  expect(signature.subarray(0, 4)).toEqual(id);
  expect(verify(null, Buffer.from(text), publicKey, signature.subarray(4))).toBe(true);
  expect(verifierKey).toBe(
    `log.example/a+${id.toString('hex')}+${Buffer.of(1, ...bytes).toString('base64')}`,
  );
  expect(parseCheckpoint(signedNote)).toMatchObject({ ...TREE, origin: 'log.example/a' });
});

test('only its own key and text verify, whoever else has signed', () => {
  const [own, other] = [signed(), signed()];
  const cosigned = `${own.signedNote}${other.signedNote.split('\n\n')[1]}`;
  expect(isSignedBy(cosigned, own.verifierKey)).toBe(true);
  expect(isSignedBy(own.signedNote, other.verifierKey)).toBe(false);
  expect(isSignedBy(own.signedNote.replace('\n12\n', '\n11\n'), own.verifierKey)).toBe(false);
  expect(isSignedBy(own.signedNote.replace('\n\n', '\nextension\n\n'), own.verifierKey)).toBe(false);
});

test('refuses what only looks like a checkpoint or a key', () => {
  const { signedNote, verifierKey } = signed();
  expect(parseCheckpoint(signedNote.replace('\n12\n', '\n012\n'))).toBeUndefined();
  expect(parseCheckpoint(signedNote.replace(TREE.rootHash, 'AAAA'))).toBeUndefined();
  expect(parseCheckpoint(signedNote.split('\n\n')[0])).toBeUndefined();
  expect([verifierKey, `x${verifierKey}`].map(isVerifierKey)).toEqual([true, false]);
});
