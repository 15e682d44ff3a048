import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verifyConsistency, verifyInclusion } from '../../src/store/audit/proofs.js';
import { corpusPath } from './corpus.js';

test.each(readdirSync(corpusPath('merkle')))('judges %s as its authors do', (name) => {
  const { proof, wantErr, ...given } = JSON.parse(readFileSync(corpusPath(`merkle/${name}`), 'utf8'));
  const verified = name.startsWith('inclusion')
    ? verifyInclusion(given.leafHash, given.leafIdx, { size: given.treeSize, rootHash: given.root }, proof)
    : verifyConsistency(
        { size: given.size1, rootHash: given.root1 },
        { size: given.size2, rootHash: given.root2 },
        proof,
      );
  expect(verified).toBe(!wantErr);
});
