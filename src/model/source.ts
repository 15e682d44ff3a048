import type { Entity, Kind, Model } from './model.js';
import type { Path, Place, Problem, Warning } from './problem.js';
import { isMapping } from './schema/values.js';

/** A model document, not yet validated, whatever format it was read from. */
export interface SourceDocument {
  /** The file's name; a typed change has none. */
  name?: string;
  /** Shaped like a model file. */
  content: unknown;
  /** The position of the value (or key) at `path`, or of the nearest thing around it. */
  locate?(path: Path, inKey?: boolean): Place | undefined;
  /** Shaped like a model file: what the document only mentions. Each is added if nothing else defines it. */
  implied?: unknown;
  /** Set for a format that says less than a model file, whose entities update their namesakes key by key. */
  source?: OutsideSource;
  /** Set in place of `content` where what a file means depends on the rest of the model. */
  deferred?: Deferred;
  /** Set for a starter pack. What it adds is the model's own from then on, and has no source. */
  addsOnly?: boolean;
  /** Sets the keys whose values the document gives by name, once all that they could name is known. */
  resolve?(model: Model, edit: Resolving): Model;
}

export interface Resolving {
  /** The model that the edit is laid over. */
  stored: Model;
  origins: Origins;
  /** To add to. */
  warnings: Warning[];
}

export interface Deferred {
  /** Lower goes first. */
  order: number;
  /** `rest` is `base` with the other documents of the edit so far, not yet validated. */
  read(rest: Model, base: Model): { documents: SourceDocument[]; warnings: Warning[]; problems?: Problem[] };
}

/** Keys of entities, by kind. `fields.type` is a key of each field, and `clauses.name` of each clause. */
export type KeysByKind = Partial<Record<Kind, readonly string[]>>;

export interface OutsideSource {
  /** Becomes `importedFrom`. Made of something stable in the content, so that a file can be renamed. */
  id: string;
  /** The keys that go when the source leaves them out. Any other that it leaves out keeps its value. */
  owns: KeysByKind;
  /** The lists of ids that the source adds to, rather than replaces. */
  addsTo?: KeysByKind;
  /** Takes out of the stored model what the source once said, and no longer does. */
  withdraw?(stored: Model): Withdrawal;
  /**
   * Has the last word on an entity that is known here already, for what `owns` and `addsTo` cannot put.
   * To give back `known` itself leaves it untouched, and not marked as imported.
   */
  update?(versions: Versions, warn: (message: string) => void): Entity;
  /** Ties what has been imported to whatever it names that now exists. Runs once an edit, before validation. */
  link?(model: Model, warn: (kind: Kind, key: string, message: string) => void): Model;
}

export interface Versions<K extends Kind = Kind> {
  known: Entity<K>;
  /** As the source has it. */
  incoming: Entity<K>;
  /** The two, combined by `owns` and `addsTo`. */
  combined: Entity<K>;
  /** `known` comes from a model file of the same edit. */
  isWritten: boolean;
}

export interface Withdrawal {
  model: Model;
  warnings: string[];
}

/** Where in which document each entity of an edit was defined. */
export class Origins {
  readonly #byKind = new Map<Kind, Map<string, { document: SourceDocument; path: Path }>>();

  set(kind: Kind, key: string, document: SourceDocument, path: Path): void {
    const entities = this.#byKind.get(kind) ?? new Map();
    this.#byKind.set(kind, entities.set(key, { document, path }));
  }

  has(kind: Kind, key: string): boolean {
    return this.#byKind.get(kind)?.has(key) ?? false;
  }

  documentOf(kind: Kind, key: string): SourceDocument | undefined {
    return this.#byKind.get(kind)?.get(key)?.document;
  }

  /** Whether the document spells out a value within an entity, rather than leave it to its default. */
  states(kind: Kind, key: string, within: Path): boolean {
    const origin = this.#byKind.get(kind)?.get(key);
    return origin !== undefined && [...origin.path, ...within].reduce(child, origin.document.content) != null;
  }

  /** The place of an entity, or of something within it. Empty for an entity that no document defined. */
  place(kind: Kind, key: string, within: Path = [], inKey = false): Place & { path?: Path } {
    const origin = this.#byKind.get(kind)?.get(key);
    return origin ? placeIn(origin.document, [...origin.path, ...within], inKey) : {};
  }
}

/** One step down a path, where position 0 of a lone value is that value. */
export function child(value: unknown, step: string | number): unknown {
  if (typeof step === 'number') return Array.isArray(value) ? value[step] : value;
  return isMapping(value) ? value[step] : undefined;
}

export function placeIn(document: SourceDocument, path: Path, inKey = false): Place & { path: Path } {
  return {
    ...(document.name !== undefined && { file: document.name }),
    ...document.locate?.(path, inKey),
    path,
  };
}
