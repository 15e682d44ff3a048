import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** Every run starts at this instant, so that no result depends on the date or the time of day. */
const START = Date.parse('2027-01-15T09:00:00Z');
const preload = new URL(`test/fixtures/preload.js?shift=${START - Date.now()}`, import.meta.url);
const env = { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --import=${preload}` };
const fixture = (name: string) => fileURLToPath(new URL(`test/fixtures/${name}`, import.meta.url));
/** What the quick suite puts in the place of a module. */
const standIns = [
  { find: /^@prisma.*_bg\.sqlite\.mjs$/, replacement: fixture('shared-query-compiler.ts') },
  { find: './analysis/analyst.js', replacement: fixture('analyst.ts') },
];

const main = {
  env,
  include: ['test/**/*.test.ts'],
  exclude: ['test/{corpus,docs,postgres,browser}/**'],
  // Files share their modules, which take seconds to load. So `vi.mock` does not work, and a test undoes what it patches.
  isolate: false,
  execArgv: ['--min-semi-space-size=64'],
};
const onCluster = { env, globalSetup: 'test/postgres/cluster.ts', setupFiles: 'test/postgres/home.ts' };

export default defineConfig({
  // Without the alias, Vite loads graphql's ES build beside the CommonJS one that Apollo uses.
  resolve: { alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') }] },
  test: {
    // By default Vitest leaves one core free, which on two cores is half.
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 90_000 } },
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        resolve: { alias: standIns },
        test: { name: 'main', ...main, provide: { quick: true } },
      },
      { extends: true, test: { name: 'thorough', ...main } },
      {
        extends: true,
        test: {
          name: 'postgres',
          ...onCluster,
          // Besides its own tests, those of the main suite that depend on what the database does.
          include: [
            'test/postgres/**/*.test.ts',
            'test/store/suite/*.test.ts',
            'test/services/{consent-import,erasure}.test.ts',
            'test/api/{audiences,audit,decisions,model-changes,subject-rights,tasks,websocket}.test.ts',
          ],
        },
      },
      {
        extends: true,
        test: {
          name: 'pgbouncer',
          ...onCluster,
          include: ['test/store/suite/*.test.ts', 'test/postgres/upgrade.test.ts'],
        },
      },
      { extends: true, test: { name: 'docs', env, include: ['test/docs/**/*.test.ts'] } },
      { extends: true, test: { name: 'corpus', env, include: ['test/corpus/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          fileParallelism: false,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
