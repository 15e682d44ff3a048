import { type Problem, ProblemError } from '../model/problem.js';
import { placeIn, type SourceDocument } from '../model/source.js';
import type { InputFile } from './input-file.js';
import type { Imported, NotAModel, ReadContext, Recognition, Syntax } from './reader.js';
import { DOCUMENT_READERS, FILE_READERS } from './readers.js';
import { decodeText, openingOf } from './text/decode.js';
import { parseYaml } from './text/yaml.js';

/** One for a file, or one for each YAML document in it. */
type Parts = (Imported | NotAModel)[];

/** Reads a file as whatever its content shows it to be. Its name only decides what is tried first. */
export async function recognise(file: InputFile, context: ReadContext): Promise<Parts | undefined> {
  const opening = openingOf(file.bytes);
  // An empty model file is an empty model. An empty file of another format is an export that failed.
  if (file.bytes.length < 8 && opening.trim() === '' && /\.(xml|archimate|[ct]sv|xlsx)$/i.test(file.name)) {
    return [{ isInstead: 'an empty file' }];
  }
  if (opening.startsWith('PK\x03\x04')) return asFile(file, context, 'zip');
  if (/^\s*<[?!\p{L}_]/u.test(opening)) return asFile(file, context, 'xml');

  const isNamedTable = /\.[ct]sv$/i.test(file.name);
  const attempts = [() => asYaml(file, context), () => asFile(file, context, 'table')];
  let failure: ProblemError | undefined;
  for (const [index, attempt] of (isNamedTable ? attempts.reverse() : attempts).entries()) {
    try {
      const parts = await attempt();
      if (parts) return parts;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      // The complaint that helps is the one about the syntax that the name promises.
      if (index === 0) failure = error;
      else if (!isNamedTable && !/\.(ya?ml|json)$/i.test(file.name)) failure ??= error;
      if (index === 0 && (isNamedTable || error.problems[0]?.code === 'LIMIT_EXCEEDED')) break;
    }
  }
  if (failure) throw failure;
  return undefined;
}

export function unrecognised({ name }: Pick<InputFile, 'name'>): Problem {
  const formats = [...DOCUMENT_READERS.toReversed(), ...FILE_READERS].map((reader) => reader.formats);
  const message = `This is not in a format that fpcm reads: ${formats.filter(Boolean).join('; ')}.`;
  return { code: 'INVALID', file: name, message };
}

async function asFile(file: InputFile, context: ReadContext, syntax: Syntax): Promise<Parts | undefined> {
  for (const reader of FILE_READERS) {
    const part = reader.syntaxes.includes(syntax) ? await reader.read(file, context, syntax) : undefined;
    if (part) return [part];
  }
  return undefined;
}

async function asYaml(file: InputFile, context: ReadContext): Promise<Parts | undefined> {
  const { text, warning } = decodeText(file);
  const documents = parseYaml(file.name, text, context.limits).filter(({ content }) => content != null);
  const parts: Parts = [];
  const strays: SourceDocument[] = [];
  for (const document of documents.length > 0 ? documents : [{ name: file.name, content: null }]) {
    const part = await asDocument(document, context);
    if (part) parts.push(part);
    else strays.push(document);
  }
  if (parts.length === 0) return undefined;
  if (strays.length > 0) {
    throw new ProblemError(strays.map((stray) => ({ ...unrecognised(file), ...placeIn(stray, []) })));
  }
  const first = parts.find((part) => 'format' in part);
  if (first && warning) first.warnings = [{ message: warning }, ...(first.warnings ?? [])];
  return parts;
}

async function asDocument(document: SourceDocument, context: ReadContext): Promise<Recognition> {
  for (const reader of DOCUMENT_READERS) {
    const part = await reader.read(document, context);
    if (part) return part;
  }
  return undefined;
}
