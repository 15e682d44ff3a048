// The Prisma schema for each database, and the clients generated from it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode } from './tools.js';

export const DIALECTS = ['sqlite', 'postgresql'];

export function schemaFor(dialect, source = readFileSync(join(root, 'prisma/schema.prisma'), 'utf8')) {
  return source.replace('provider = "sqlite"', `provider = "${dialect}"`);
}

export function generateClients() {
  const folder = join(root, 'src/store/generated');
  const { version } = JSON.parse(readFileSync(join(root, 'node_modules/prisma/package.json'), 'utf8'));
  mkdirSync(folder, { recursive: true });
  for (const dialect of DIALECTS) {
    const schema = `// Prisma ${version}\n${schemaFor(dialect).replace(/output\s*= ".*"/, `output = "./${dialect}"`)}`;
    const [input, done] = [join(folder, `${dialect}.prisma`), join(folder, dialect, 'generated-from.txt')];
    if (existsSync(done) && readFileSync(done, 'utf8') === schema) continue;
    writeFileSync(input, schema);
    runNode('node_modules/prisma/build/index.js', 'generate', '--schema', input, '--no-hints');
    writeFileSync(done, schema);
  }
}
