import type { Limits } from '../model/limits.js';
import type { Warning } from '../model/problem.js';
import type { SourceDocument } from '../model/source.js';
import type { InputFile } from './input-file.js';

/** What a file is made of. A `table` is text that may be CSV. */
export type Syntax = 'zip' | 'xml' | 'table' | 'yaml';

export interface ReadContext {
  limits: Limits;
  /** Every file of this read, for a format that is spread over several. */
  files: readonly InputFile[];
}

export interface Imported {
  /** As the summary names it, such as `ArchiMate Open Exchange 3.1`. */
  format: string;
  documents: SourceDocument[];
  warnings?: Warning[];
  /** A sentence for each thing that was left out, with the reason. */
  skipped?: string[];
}

/** A file that is known to be something else, such as `a consent file`. */
export interface NotAModel {
  isInstead: string;
}

/** Nothing means "not this format". A file of the format that cannot be read throws a `ProblemError`. */
export type Recognition = Imported | NotAModel | undefined;

export interface FileReader {
  /** For the list of what can be read. */
  formats: string;
  syntaxes: readonly Syntax[];
  read(file: InputFile, context: ReadContext, syntax: Syntax): Promise<Recognition>;
}

/** A reader of one parsed YAML or JSON document. */
export interface DocumentReader {
  formats: string;
  read(document: SourceDocument, context: ReadContext): Promise<Recognition>;
}
