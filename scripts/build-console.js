// Bundles src/console into dist/console, unless that was already made from the same sources and packages.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from './tools.js';

const source = join(root, 'src/console');
const outDir = join(root, 'dist/console');
const stamp = join(outDir, '.inputs');

function hashOfInputs() {
  const sources = readdirSync(source, { recursive: true }).map((name) => join(source, name));
  const hash = createHash('sha256');
  for (const file of [...sources.sort(), join(root, 'package-lock.json'), import.meta.filename]) {
    if (statSync(file, { throwIfNoEntry: false })?.isFile())
      hash.update(`${relative(root, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

const inputs = hashOfInputs();
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== inputs) {
  // Whatever runs the build, a test runner too, users get React's production build.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build({
    root: source,
    configFile: false,
    logLevel: 'error',
    build: {
      outDir,
      emptyOutDir: true,
      // The content security policy allows nothing inline.
      assetsInlineLimit: 0,
      license: { fileName: 'LICENSES.md' },
      reportCompressedSize: false,
    },
  });
  writeFileSync(stamp, inputs);
}
