// Compiles src/ to dist/. Types are checked separately, by `npm run typecheck`.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateClients } from './prisma.js';
import { root, runNode } from './tools.js';

rmSync(join(root, 'dist'), { recursive: true, force: true });
generateClients();
runNode('node_modules/typescript/bin/tsc', '--noCheck');
chmodSync(join(root, 'dist/cli/main.js'), 0o755);
writeFileSync(join(root, 'dist/.built'), '');
