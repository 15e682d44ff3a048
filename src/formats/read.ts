import { type Limits, limitExceeded } from '../model/limits.js';
import { accepted, type Outcome, type Place, type Problem, ProblemError, refused } from '../model/problem.js';
import type { SourceDocument } from '../model/source.js';
import type { InputFile } from './input-file.js';
import { decodeText } from './text/decode.js';
import { parseYaml } from './text/yaml.js';

/** Something that a user should know about a read that succeeded. */
export interface Warning extends Place {
  message: string;
}

export interface Reading {
  documents: SourceDocument[];
  warnings: Warning[];
}

/** Turns files into model documents. Every file is tried, so that one refusal names all that cannot be read. */
export async function readDocuments(files: readonly InputFile[], limits: Limits): Promise<Outcome<Reading>> {
  const reading: Reading = { documents: [], warnings: [] };
  const problems: Problem[] = [];
  for (const file of files) {
    try {
      if (file.bytes.length > limits.documentBytes) {
        throw new ProblemError({ ...limitExceeded('documentBytes', limits), file: file.name });
      }
      const { text, warning } = decodeText(file);
      if (warning) reading.warnings.push({ file: file.name, message: warning });
      reading.documents.push(...parseYaml(file.name, text, limits));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push(...error.problems);
    }
  }
  return problems.length > 0 ? refused(problems) : accepted(reading);
}
