// Fails if a folder of src/ imports from one above it, or if a pure folder does I/O or reads the clock.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { root } from './tools.js';

const PURE = ['model', 'policy', 'verify', 'coverage'];
const LAYERS = [...PURE, 'formats', 'library', 'store', 'services', 'api', 'cli'];
const PURE_MODULES = ['zod', 'luxon', 'fastest-levenshtein', 'node:util'];
const IMPURE = /\bDate\.now\(|\bnew Date\(\)|\bperformance\.|\bprocess\.(env|std|hrtime)|\bMath\.random\(/;

function faultsIn(source, file) {
  const [folder] = file.split(sep);
  const text = readFileSync(join(source, file), 'utf8');
  const faults =
    PURE.includes(folder) && IMPURE.test(text) ? [`uses ${IMPURE.exec(text)[0]}, but is pure`] : [];
  for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
    if (fileName.startsWith('.')) {
      const [target] = relative(source, join(source, dirname(file), fileName)).split(sep);
      // The console is a client like any other: it shares no code with the server.
      const allowed =
        target === folder || (LAYERS.includes(target) && LAYERS.indexOf(target) < LAYERS.indexOf(folder));
      if (!allowed) faults.push(`imports ${fileName}, which is not beneath it`);
    } else if (PURE.includes(folder) && !PURE_MODULES.includes(fileName)) {
      faults.push(`imports ${fileName}, but is pure`);
    }
  }
  return faults.map((fault) => `${file} ${fault}`);
}

const source = process.argv[2] ?? join(root, 'src');
const faults = readdirSync(source, { recursive: true })
  .filter((file) => /\.tsx?$/.test(file) && !file.split(sep).includes('generated'))
  .flatMap((file) => faultsIn(source, file));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
