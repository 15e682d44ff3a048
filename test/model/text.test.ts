import { expect, test } from 'vitest';
import { quote } from '../../src/model/text.js';

test('quoting escapes what JSON escapes', () => {
  for (const code of [...Array(300).keys(), 0x2028, 0xd800]) {
    const text = `a${String.fromCharCode(code)}`;
    expect(quote(text)).toBe(JSON.stringify(text));
  }
});
