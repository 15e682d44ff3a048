// The way in to the model: documents are parsed, collected and validated here, against the kinds in kinds/.
import { applyChanges, identityOf } from './changes.js';
import { type Collected, collect, withImplied } from './collect.js';
import { keepingLastImport } from './last-import.js';
import { EMPTY_MODEL, type Kind, keyOf, type Model } from './model.js';
import type { ParsedEntity } from './parse.js';
import { accepted, type Outcome, type Problem, refused, type Warning } from './problem.js';
import { withObjectsPromoted } from './promote-objects.js';
import { withViewsPruned } from './prune-views.js';
import { relationshipWarnings } from './relationship-warnings.js';
import { isMapping } from './schema/values.js';
import type { Origins, SourceDocument } from './source.js';
import { compareText, suggestion } from './text.js';
import { type Finding, mention } from './validation/finding.js';
import { findingsIn } from './validation/rules.js';

export interface Deletion {
  kind: Kind;
  key: string;
}

/** One atomic change. */
export interface ModelEdit {
  documents: readonly SourceDocument[];
  deletions?: readonly Deletion[];
  /**
   * `merge`, the default: an entity replaces its namesake whole, unless it comes from an outside source.
   * `patch`: its keys replace those of its namesake. `replace`: the documents become the whole model.
   * `overwrite`: a merge in which an outside source also overrules what was edited here.
   */
  mode?: 'merge' | 'patch' | 'replace' | 'overwrite';
}

export interface Assembly {
  model: Model;
  origins: Origins;
  warnings: Warning[];
  /** What the history is to record of a change, as its `imported`. */
  wasImported(change: { kind: Kind; key: string }): boolean | undefined;
}

/** An assembly that has yet to be validated. */
export interface Draft extends Assembly, Pick<Collected, 'upserts' | 'faulty' | 'problems' | 'remarks'> {
  current: Model;
  /** What the edit is laid over. */
  base: Model;
  isPatch: boolean;
  /** Whether some document comes from an outside source. */
  hasSource: boolean;
}

/** Each near match reads every id of a kind, so a badly broken file gets them for its first errors only. */
const MOST_SUGGESTIONS = 100;

/** The model that an edit gives, or everything that is wrong with the edit. The only way to a valid model. */
export function assemble(current: Model, edit: ModelEdit): Outcome<Assembly> {
  return checked(draftOf(current, edit));
}

export function draftOf(current: Model, edit: ModelEdit): Draft {
  const base = edit.mode === 'replace' ? EMPTY_MODEL : current;
  const isPatch = edit.mode === 'patch';
  const remaining = withdrawn(base, isPatch ? [] : edit.documents);
  const collected = collect(remaining.model, edit.documents, isPatch);
  const { upserts, origins, problems } = collected;
  const deletions = edit.deletions ?? [];
  problems.push(...deletions.flatMap((deletion) => deletionProblems(base, deletion, origins)));
  // Only after the sources have had their say: a model file beside one adds to it, and is no edit of it.
  for (const upsert of upserts)
    upsert.after = keepingLastImport(upsert.after, current[upsert.kind].get(upsert.key), edit.mode);
  const unlinked = withImplied(applyChanges(remaining.model, [...deletions, ...upserts]), collected);
  let model = linked(withObjectsPromoted(unlinked, base), collected, edit.documents);
  for (const { resolve } of edit.documents)
    model = resolve?.(model, { stored: base, origins, warnings: collected.warnings }) ?? model;
  model = withViewsPruned(model, current, (id) => {
    if (!origins.has('views', id)) return;
    const message = `${mention('views', id)} still shows what this change takes out of the model. That was left off it; take it out of the view as written too.`;
    collected.warnings.push({ message, ...origins.place('views', id) });
  });
  const warnings = [...remaining.warnings, ...collected.warnings];
  const hasSource = edit.documents.some(
    ({ source, deferred, addsOnly }) => (source ?? deferred) && !addsOnly,
  );
  const wasImported = importsAmong(edit, hasSource, origins, collected.mixed);
  return { ...collected, current, base, isPatch, hasSource, model, warnings, wasImported };
}

function importsAmong(
  { documents, deletions = [], mode }: ModelEdit,
  hasSource: boolean,
  origins: Origins,
  mixed: ReadonlySet<string>,
): Assembly['wasImported'] {
  const written = new Set(documents.filter(({ source }) => !source));
  const deleted = new Set(deletions.map(identityOf));
  return ({ kind, key }) => {
    const document = origins.documentOf(kind, key);
    if (!document && hasSource) return !deleted.has(identityOf({ kind, key }));
    // What a replacement sweeps away was not deleted one by one, so its source may bring it again.
    if (!document) return mode === 'replace' ? undefined : false;
    if (!written.has(document)) return !document.addsOnly;
    return mixed.has(identityOf({ kind, key })) ? undefined : false;
  };
}

export function checked(draft: Draft): Outcome<Assembly> {
  const { current, base, model, origins, warnings, faulty, problems, wasImported } = draft;
  const isConsequence = consequenceOf(faulty);
  const findings = findingsIn(model, base)
    .filter((finding) => !isConsequence(finding))
    .map(({ code, kind, key, path, inKey, message, missing }, index): Problem => {
      const hint = missing && index < MOST_SUGGESTIONS ? suggestion(missing.id, missing.candidates()) : '';
      return { code, message: message + hint, ...origins.place(kind, key, path, inKey) };
    });
  const all = [...problems, ...findings];
  if (all.length > 0) return refused(all.sort(byPlace));
  return accepted({
    model,
    origins,
    wasImported,
    warnings: [...warnings, ...relationshipWarnings(current, model, origins)],
  });
}

/** The model without what the documents' sources have taken back. */
function withdrawn(base: Model, documents: readonly SourceDocument[]): Pick<Assembly, 'model' | 'warnings'> {
  const warnings: Warning[] = [];
  let model = base;
  for (const { name, source } of documents) {
    const withdrawal = source?.withdraw?.(model);
    model = withdrawal?.model ?? model;
    for (const message of withdrawal?.warnings ?? []) warnings.push({ file: name, message });
  }
  return { model, warnings };
}

/** The model once each outside source of the edit has made its links. Only what the edit defines is warned of. */
function linked(
  model: Model,
  { upserts, origins, warnings }: Collected,
  documents: readonly SourceDocument[],
): Model {
  const sources = [...documents, ...upserts.map(({ document }) => document)].map(({ source }) => source);
  const warn = (kind: Kind, key: string, message: string): void => {
    if (origins.has(kind, key)) warnings.push({ message, ...origins.place(kind, key) });
  };
  const links = new Set(sources.flatMap((source) => source?.link ?? []));
  return [...links].reduce((result, link) => link(result, warn), model);
}

function deletionProblems(base: Model, { kind, key }: Deletion, origins: Origins): Problem[] {
  const path = ['delete', kind];
  if (origins.has(kind, key)) {
    return [{ code: 'INVALID', message: `${mention(kind, key)} is both written and deleted.`, path }];
  }
  if (base[kind].has(key)) return [];
  const hint = kind === 'traces' ? '' : suggestion(key, base[kind].keys());
  const message = `${mention(kind, key)} cannot be deleted: there is none.${hint}`;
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
  if (!isMapping(value)) return [];
  const own = typeof value.id === 'object' ? [] : [String(value.id)];
  return own.concat(Object.values(value).flatMap(idsWithin));
}

function byPlace(a: Problem, b: Problem): number {
  return (
    compareText(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
