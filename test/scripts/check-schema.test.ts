import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { projectPath, scratchFolder } from '../fixtures/cli.js';

it('passes an addition to the released schema, and fails on a breaking change', () => {
  const cwd = scratchFolder({
    'first/a.graphql': 'type Query { "Described." a: Int!, b: Int }',
    'added/a.graphql': 'type Query { a: Int!, b(optional: Int): Int }',
    'added/b.graphql': 'extend type Query { c: Int }',
    'broken/a.graphql': 'type Query { a: Int }',
  });
  const check = (folder, ...flags) =>
    spawnSync(
      process.execPath,
      [projectPath('scripts/check-schema.js'), folder, 'released.graphql', ...flags],
      { cwd, encoding: 'utf8' },
    );
  expect(check('first', '--release').status).toBe(0);
  expect(check('added')).toMatchObject({ status: 0, stderr: '' });
  const { status, stderr } = check('broken');
  expect(status).toBe(1);
  expect(stderr).toMatch(/Field 'b' was removed/);
  expect(stderr).toMatch(/'Query.a' changed type from 'Int!' to 'Int'/);
});
