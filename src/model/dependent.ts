import { applyChanges } from './changes.js';
import { type Collected, collect, withImplied } from './collect.js';
import type { Kind, Model } from './model.js';
import type { Problem, Warning } from './problem.js';
import type { SourceDocument } from './source.js';

/** Collects documents, reading each deferred one against all that came before it. */
export function collectInOrder(base: Model, documents: readonly SourceDocument[]): Collected {
  const waiting = documents.flatMap(({ deferred }) => deferred ?? []).sort((a, b) => a.order - b.order);
  const batches = [documents.filter(({ deferred }) => !deferred)];
  const warnings: Warning[][] = [];
  const problems: Problem[][] = [];
  let rest = base;
  for (const deferred of waiting) {
    const latest = collect(rest, batches.at(-1) ?? []);
    rest = withImplied(applyChanges(rest, latest.upserts), latest);
    const reading = deferred.read(rest, base);
    batches.push(reading.documents);
    warnings.push(reading.warnings);
    problems.push(reading.problems ?? []);
  }
  const collected = collect(base, batches.flat());
  return {
    ...collected,
    warnings: [...warnings.flat(), ...collected.warnings],
    problems: [...problems.flat(), ...collected.problems],
  };
}

/** The model once each outside source of the edit has made its links. Only what the edit defines is warned of. */
export function linked(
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
