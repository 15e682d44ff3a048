// Compiles src/ to dist/; with --types, the library's declarations too. `npm run typecheck` checks the types.
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { build } from 'esbuild';
import { generateClients } from './prisma.js';
import { root, runNode } from './tools.js';

const [source, output] = [join(root, 'src'), join(root, 'dist')];

mkdirSync(output, { recursive: true });
// The console is kept, since it is bundled again only when its sources change.
for (const name of readdirSync(output))
  if (name !== 'console') rmSync(join(output, name), { recursive: true });
generateClients();
await build({
  entryPoints: readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.startsWith(`console${sep}`))
    .map((file) => join(source, file)),
  outbase: source,
  outdir: output,
  platform: 'node',
  target: 'node20',
});
runNode('scripts/build-console.js');
if (process.argv.includes('--types'))
  runNode('node_modules/typescript/bin/tsc', '--project', 'tsconfig.library.json');
chmodSync(join(output, 'cli/main.js'), 0o755);
writeFileSync(join(output, '.built'), '');
