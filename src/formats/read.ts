import { type Limits, limitExceeded } from '../model/limits.js';
import {
  accepted,
  invalidInput,
  type Outcome,
  type Problem,
  ProblemError,
  refused,
  type Warning,
} from '../model/problem.js';
import type { SourceDocument } from '../model/source.js';
import type { InputFile } from './input-file.js';
import type { Imported, ReadContext } from './reader.js';
import { recognise, unrecognised } from './recognise.js';

export interface FileSummary {
  file: string;
  /** Missing for a file that was passed over. */
  format?: string;
  /** A sentence for each thing that was left out, with the reason. */
  skipped: string[];
}

interface Reading {
  documents: SourceDocument[];
  warnings: Warning[];
  summaries: FileSummary[];
}

/** Turns files into model documents. Every file is tried, so that one refusal names all that cannot be read. */
export async function readDocuments(files: readonly InputFile[], limits: Limits): Promise<Outcome<Reading>> {
  const oversized = files.filter(({ bytes }) => bytes.length > limits.documentBytes);
  if (oversized.length > 0) {
    return refused(oversized.map(({ name }) => ({ ...limitExceeded('documentBytes', limits), file: name })));
  }
  const readings: Reading[] = [];
  const problems: Problem[][] = [];
  for (const file of files) {
    try {
      readings.push(await readFile(file, { limits, files }));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push(error.problems);
    }
  }
  if (problems.length > 0) return refused(problems.flat());
  const summaries = readings.flatMap((reading) => reading.summaries);
  if (summaries.length > 0 && summaries.every(({ format }) => format === undefined)) {
    // An empty model would pass every check, and would empty the database that it replaced.
    return refused(
      summaries.map(({ file, skipped }) => ({ code: 'INVALID', file, message: skipped.join(' ') })),
    );
  }
  return accepted({
    documents: readings.flatMap((reading) => reading.documents),
    warnings: readings.flatMap((reading) => reading.warnings),
    summaries,
  });
}

async function readFile(file: InputFile, context: ReadContext): Promise<Reading> {
  const parts = await recognise(file, context);
  if (!parts) {
    // YAML or JSON may be a model file gone wrong, and to pass over it could drop a forbid.
    if (!file.found || /\.(ya?ml|json)$/i.test(file.name)) throw new ProblemError(unrecognised(file));
    const warning = { file: file.name, message: `Skipped. ${unrecognised(file).message}` };
    const summary = { file: file.name, skipped: ['Its format is not recognised.'] };
    return { documents: [], warnings: [warning], summaries: [summary] };
  }
  const imports = parts.filter((part): part is Imported => 'format' in part);
  const skipped = parts.flatMap((part) =>
    'format' in part ? (part.skipped ?? []) : `This is not a model but ${part.isInstead}.`,
  );
  if (imports.length === 0 && !file.found) {
    throw invalidInput(skipped[0] ?? '', { file: file.name });
  }
  const format = [...new Set(imports.map((part) => part.format))].join(', ');
  return {
    documents: imports.flatMap((part) => part.documents),
    warnings: imports.flatMap((part) => part.warnings ?? []).map((each) => ({ file: file.name, ...each })),
    summaries: [{ file: file.name, ...(format && { format }), skipped }],
  };
}
