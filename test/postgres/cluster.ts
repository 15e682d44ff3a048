import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startCluster } from '../../scripts/postgres-cluster.js';

/** Starts the cluster that the project's tests share. Its defaults are ones that the store must override. */
export default async function setup(project) {
  const cluster = await startCluster({
    fsync: 'off',
    synchronous_commit: 'off',
    default_transaction_isolation: 'serializable',
  });
  const home = mkdtempSync(join(tmpdir(), 'fpcm-home-'));
  project.provide('postgres', { url: cluster.urlOf('postgres'), home });
  return () => {
    cluster.remove();
    rmSync(home, { recursive: true, force: true });
  };
}
