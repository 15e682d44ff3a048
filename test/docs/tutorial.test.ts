import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { fpcm, scratchFolder } from '../fixtures/cli.js';
import { BLOCKS, TUTORIAL } from './pages.js';

test('the tutorial prints what it shows', async () => {
  const cwd = scratchFolder();
  let commands = 0;
  for (const { language, code } of BLOCKS.filter(({ page }) => page === TUTORIAL)) {
    const [first, ...lines] = code.trimEnd().split('\n');
    if (language === 'yaml') {
      const [, name, onlyLastLine] = /^# ([^,]+)(, the last line)?$/.exec(first);
      const file = join(cwd, name);
      const kept = onlyLastLine ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, [...kept, ...lines].join('\n'));
    } else {
      const { stdout, stderr } = await fpcm(first.replace('$ fpcm ', '').split(' '), { cwd });
      for (const line of lines) expect(stdout + stderr).toContain(line.replace('…', ''));
      commands++;
    }
  }
  expect(commands).toBeGreaterThan(4);
});
