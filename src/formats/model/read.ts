import { KINDS } from '../../model/model.js';
import { isMapping } from '../../model/schema/values.js';
import type { SourceDocument } from '../../model/source.js';
import { suggestion } from '../../model/text.js';
import type { Recognition } from '../reader.js';

/** A misspelt section still makes a model file, so that validation can name the slip. */
export async function recogniseModel(document: SourceDocument): Promise<Recognition> {
  const content = document.content ?? {};
  if (!isMapping(content)) return undefined;
  const keys = Object.keys(content).filter((key) => key !== '$schema');
  const isModel = keys.length === 0 || keys.some((key) => suggestion(key, ['version', ...KINDS]) !== '');
  // A failed export leaves an empty file, which would otherwise pass every check.
  const warnings = document.content == null ? [{ message: 'This file is empty.' }] : [];
  return isModel ? { format: 'fpcm model', documents: [document], warnings } : undefined;
}
