import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { ProblemError } from '../../model/problem.js';
import { tell } from '../terminal.js';

const STARTER = new URL('../../../templates/model.yaml', import.meta.url);

export function initCommand(program: Command): void {
  program
    .command('init')
    .description('Write a small starter model, with a JSON Schema for your editor.')
    .argument('[folder]', 'where to write it', '.')
    .addHelpText('after', '\nExample:\n  fpcm init model && fpcm check model')
    .action(run);
}

async function run(folder: string): Promise<void> {
  const { modelJsonSchema } = await import('../../formats/model/json-schema.js');
  const model = join(folder, 'model.yaml');
  const schema = join(folder, 'model.schema.json');
  const taken = [model, schema].filter((file) => existsSync(file));
  if (taken.length > 0) {
    const message = 'This file is there already, so nothing was written. Name another folder.';
    throw new ProblemError(taken.map((file) => ({ code: 'INVALID', file, message })));
  }
  await mkdir(folder, { recursive: true });
  await writeFile(model, await readFile(STARTER), { flag: 'wx' });
  await writeFile(schema, `${JSON.stringify(modelJsonSchema(), undefined, 2)}\n`, { flag: 'wx' });
  tell(`Wrote ${model} and ${schema}. Edit the model, and run fpcm check on it.`);
}
