// Checkpoints and verifier keys, in the forms of c2sp.org/tlog-checkpoint and c2sp.org/signed-note.
import { createPublicKey, hash, sign, verify } from 'node:crypto';
import type { Keys } from '../keys.js';
import { isHash } from './merkle.js';
import { isCount, type TreeHead } from './proofs.js';

export interface Checkpoint extends TreeHead {
  /** Names the log, and its key. */
  origin: string;
  signedNote: string;
}

export interface SignedCheckpoint extends Checkpoint {
  verifierKey: string;
}

const ED25519 = Buffer.of(1);
const NOTE = /^((.+)\n(0|[1-9]\d*)\n(.+)\n(?:.+\n)*)\n((?:— \S+ \S+\n)+)$/;

export function originOf(repository: string): string {
  return `fpcm/${repository}`;
}

export function signCheckpoint(
  origin: string,
  { size, rootHash }: TreeHead,
  { signingKey, publicKey }: Pick<Keys, 'signingKey' | 'publicKey'>,
): SignedCheckpoint {
  const text = `${origin}\n${size}\n${rootHash}\n`;
  const signature = Buffer.concat([keyId(origin, publicKey), sign(null, Buffer.from(text), signingKey)]);
  const signedNote = `${text}\n— ${origin} ${signature.toString('base64')}\n`;
  return { origin, size, rootHash, signedNote, verifierKey: verifierKeyOf(origin, publicKey) };
}

export function verifierKeyOf(name: string, publicKey: string): string {
  return `${name}+${keyId(name, publicKey).toString('hex')}+${typed(publicKey).toString('base64')}`;
}

export function isVerifierKey(text: string): boolean {
  return parseVerifierKey(text) !== undefined;
}

/** What a note says, if it has the form of a checkpoint. Its signature is for `isSignedBy` to judge. */
export function parseCheckpoint(signedNote: string): Checkpoint | undefined {
  const [, , origin, digits, rootHash = ''] = NOTE.exec(signedNote) ?? [];
  const size = Number(digits);
  return origin && isCount(size) && isHash(rootHash) ? { origin, size, rootHash, signedNote } : undefined;
}

/** Signatures by other keys, such as a witness's, are passed over. */
export function isSignedBy(signedNote: string, verifierKey: string): boolean {
  const key = parseVerifierKey(verifierKey);
  const [, text = '', , , , lines = ''] = NOTE.exec(signedNote) ?? [];
  if (!key) return false;
  const id = keyId(key.name, key.publicKey);
  const signatures = lines.split('\n').flatMap((line) => {
    const [, name, encoded = ''] = line.split(' ');
    const bytes = Buffer.from(encoded, 'base64');
    return name === key.name && id.equals(bytes.subarray(0, 4)) ? [bytes.subarray(4)] : [];
  });
  const x = Buffer.from(key.publicKey, 'base64').toString('base64url');
  const publicKey = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
  return (
    signatures.length > 0 &&
    signatures.every((signature) => verify(null, Buffer.from(text), publicKey, signature))
  );
}

function parseVerifierKey(text: string): { name: string; publicKey: string } | undefined {
  const [, name, material = ''] = /^([^\s+]+)\+[0-9a-f]{8}\+([A-Za-z0-9+/]{44})$/.exec(text) ?? [];
  const publicKey = Buffer.from(material, 'base64').subarray(1).toString('base64');
  return name && verifierKeyOf(name, publicKey) === text ? { name, publicKey } : undefined;
}

function keyId(name: string, publicKey: string): Buffer {
  return hash('sha256', Buffer.concat([Buffer.from(`${name}\n`), typed(publicKey)]), 'buffer').subarray(0, 4);
}

function typed(publicKey: string): Buffer {
  return Buffer.concat([ED25519, Buffer.from(publicKey, 'base64')]);
}
