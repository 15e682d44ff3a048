import { applyChanges } from './changes.js';
import { EMPTY_MODEL, type Entity, type Kind, keyOf, type Model } from './model.js';
import { type ParsedEntity, parseDocument } from './parse.js';
import { accepted, describePlace, type Outcome, type Problem, refused } from './problem.js';
import { isMapping } from './schema/values.js';
import { Origins, placeIn, type SourceDocument } from './source.js';
import { compareText, suggestion } from './text.js';
import { type Finding, mention } from './validation/finding.js';
import { VALIDATION_RULES } from './validation/rules.js';

export interface Deletion {
  kind: Kind;
  key: string;
}

/** One atomic change. Each entity in the documents replaces its namesake whole. */
export interface ModelEdit {
  documents: readonly SourceDocument[];
  deletions?: readonly Deletion[];
  /** Start from nothing, rather than from the current model. */
  replace?: boolean;
}

export interface Assembly {
  model: Model;
  origins: Origins;
}

/** Each near match reads every id of a kind, so a badly broken file gets them for its first errors only. */
const MOST_SUGGESTIONS = 100;

/** The model that an edit gives, or everything that is wrong with the edit. The only way to a valid model. */
export function assemble(current: Model, edit: ModelEdit): Outcome<Assembly> {
  const base = edit.replace ? EMPTY_MODEL : current;
  const { upserts, origins, faulty, problems } = collect(edit.documents);
  const deletions = edit.deletions ?? [];
  problems.push(...deletions.flatMap((deletion) => deletionProblems(base, deletion, origins)));
  const model = applyChanges(base, [...deletions, ...upserts]);

  const isConsequence = consequenceOf(faulty);
  const findings = VALIDATION_RULES.flatMap((rule) => [...rule(model)])
    .filter((finding) => !isConsequence(finding))
    .map(({ code, kind, key, path, inKey, message, missing }, index): Problem => {
      const hint = missing && index < MOST_SUGGESTIONS ? suggestion(missing.id, missing.candidates()) : '';
      return { code, message: message + hint, ...origins.place(kind, key, path, inKey) };
    });
  const all = [...problems, ...findings];
  return all.length > 0 ? refused(all.sort(byPlace)) : accepted({ model, origins });
}

interface Collected {
  upserts: (Deletion & { after: Entity })[];
  origins: Origins;
  faulty: ParsedEntity[];
  problems: Problem[];
}

function collect(documents: readonly SourceDocument[]): Collected {
  const collected: Collected = { upserts: [], origins: new Origins(), faulty: [], problems: [] };
  const { upserts, origins, faulty, problems } = collected;
  for (const document of documents) {
    const { entities, faults } = parseDocument(document.content);
    for (const { path, inKey, message } of [...faults, ...entities.flatMap((parsed) => parsed.faults)]) {
      problems.push({ code: 'INVALID', message, ...placeIn(document, path, inKey) });
    }
    for (const parsed of entities) {
      const { kind, path, entity } = parsed;
      if (parsed.faults.length > 0) faulty.push(parsed);
      if (!entity) continue;
      const key = keyOf(entity);
      if (origins.has(kind, key)) {
        const first = describePlace(origins.place(kind, key));
        const message = `${mention(kind, key)} is defined twice${first && `, first at ${first}`}.`;
        problems.push({ code: 'INVALID', message, ...placeIn(document, path) });
      } else {
        origins.set(kind, key, document, path);
        upserts.push({ kind, key, after: entity });
      }
    }
  }
  return collected;
}

function deletionProblems(base: Model, { kind, key }: Deletion, origins: Origins): Problem[] {
  const path = ['delete', kind];
  if (origins.has(kind, key)) {
    return [{ code: 'INVALID', message: `${mention(kind, key)} is both written and deleted.`, path }];
  }
  if (base[kind].has(key)) return [];
  const message = `${mention(kind, key)} cannot be deleted: there is none.${suggestion(key, base[kind].keys())}`;
  return [{ code: 'UNKNOWN_REFERENCE', message, path }];
}

/** Recognises findings that only follow from a fault already reported, such as a reference to a malformed entity. */
function consequenceOf(faulty: readonly ParsedEntity[]): (finding: Finding) => boolean {
  const unreadIds = new Set(faulty.flatMap(({ raw, entity }) => (entity ? [] : idsWithin(raw))));
  const faultyValues = new Set(
    faulty.flatMap(({ kind, entity, path, faults }) =>
      entity
        ? faults.map((fault) => JSON.stringify([kind, keyOf(entity), ...fault.path.slice(path.length)]))
        : [],
    ),
  );
  return ({ kind, key, path, missing }) =>
    (missing !== undefined && unreadIds.has(missing.id)) ||
    faultyValues.has(JSON.stringify([kind, key, ...path]));
}

function idsWithin(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(idsWithin);
  return isMapping(value) ? [String(value.id), ...Object.values(value).flatMap(idsWithin)] : [];
}

function byPlace(a: Problem, b: Problem): number {
  return (
    compareText(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
