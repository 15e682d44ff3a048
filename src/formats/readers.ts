import { recogniseModel } from './model/read.js';
import { recogniseOtherDocument, recogniseOtherFile } from './not-models.js';
import type { DocumentReader, FileReader } from './reader.js';

/** Tried in order. Each imports its code when called, so that a library is loaded only for its format. */
export const FILE_READERS: readonly FileReader[] = [
  { formats: '', syntaxes: ['table'], read: recogniseOtherFile },
];

/** Tried in order. Model files come last, since other formats share keys such as `version` and `roles`. */
export const DOCUMENT_READERS: readonly DocumentReader[] = [
  { formats: '', read: recogniseOtherDocument },
  { formats: 'model files in YAML or JSON', read: recogniseModel },
];
