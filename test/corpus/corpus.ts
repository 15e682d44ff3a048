import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { projectPath } from '../fixtures/cli.js';

const folder = process.env.FPCM_CORPUS ?? projectPath('../shared/corpus');

if (!existsSync(folder)) throw new Error(`The corpus of public files is not at ${folder}. Set FPCM_CORPUS.`);

/** A file of the corpus, which is read in place and never copied into the project. */
export const corpusPath = (path) => join(folder, path);
