import { isMapping } from '../model/schema/values.js';
import type { SourceDocument } from '../model/source.js';
import type { InputFile } from './input-file.js';
import type { Recognition } from './reader.js';
import { openingOf } from './text/decode.js';

const CONSENT_FILE = { isInstead: 'a consent file, which `fpcm consent import` reads' };

/** Tables that are often kept beside a model. */
export async function recogniseOtherFile(file: InputFile): Promise<Recognition> {
  const isConsentHeader = (line: string): boolean => {
    const cells = line.split(/[,;\t|]/).map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
    return cells.includes('kind') && cells.includes('datasubject');
  };
  return openingOf(file.bytes)
    .split(/[\r\n]+/, 10)
    .some(isConsentHeader)
    ? CONSENT_FILE
    : undefined;
}

/** YAML and JSON documents that are often kept beside a model. */
export async function recogniseOtherDocument({ content }: SourceDocument): Promise<Recognition> {
  const first: unknown = Array.isArray(content) ? content[0] : content;
  if (isMapping(first) && 'kind' in first && 'dataSubject' in first) return CONSENT_FILE;
  if (!isMapping(content)) return undefined;
  if (/^https?:\/\/json-schema\.org\//.test(String(content.$schema))) return { isInstead: 'a JSON Schema' };
  if ('openapi' in content || 'asyncapi' in content) return { isInstead: 'the description of an API' };
  return 'runs' in content && 'version' in content ? { isInstead: 'a SARIF report' } : undefined;
}
