import { expect, test } from 'vitest';
import { errorsOf, modelOf } from '../../fixtures/models.js';

test('the further lines of a quoted value or a bracketed list need no indentation', () => {
  const text = 'domains:\n  - id: a\n    name: "one\\\n    \\ two\nthree"\n    tags: [\n    x,\n]\n';
  expect(modelOf(text).domains.get('a')).toEqual({ id: 'a', name: 'one two three', tags: ['x'] });
});

test('a quote that is never closed is still an error, where it first shows', () => {
  expect(errorsOf.bind(null, 'domains:\n  - id: "a\n  - id: "b"\n')).toThrow(
    'model.yaml:3:3: This is not valid YAML',
  );
});
