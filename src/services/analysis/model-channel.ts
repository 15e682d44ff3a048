// Models cross to the worker thread as what differs from the last one, so that they arrive sharing all the rest.
import { KIND_DEFINITIONS } from '../../model/kinds/registry.js';
import { memoiseByParts } from '../../model/memo.js';
import { byKind, EMPTY_MODEL, KINDS, type Kind, type Model } from '../../model/model.js';

type Collection = ReadonlyMap<string, unknown>;
type Entry = [key: string, entity: unknown];

/** The position of a kept collection, or its entries in order, each as it is or by its position in the latest. */
type SentCollection = number | (Entry | number)[];

export type SentArgument = { value: unknown } | { model: Record<Kind, SentCollection> };

/** Of each kind: enough for a revision, the one before it and two proposals. */
const COLLECTIONS_KEPT = 4;

const policyParts = new WeakSet<object>();

/** A model without its architecture, which can be large, and is costly to copy to another thread. */
export function policyPart(model: Model): Model {
  const part = byKind((kind) => (KIND_DEFINITIONS[kind].readByProofs ? model : EMPTY_MODEL)[kind]) as Model;
  policyParts.add(part);
  return part;
}

/** Each end keeps the same collections in the same order, so the receiver must see all that the sender gives. */
export function argumentSender(): (argument: unknown) => SentArgument {
  const kept = byKind((): Collection[] => []);
  const send = (collections: Collection[], collection: Collection): SentCollection => {
    const position = collections.indexOf(collection);
    const sent = position < 0 ? entriesOf(collection, collections[0]) : position;
    putFirst(collections, collection);
    return sent;
  };
  return (value) =>
    policyParts.has(value as object)
      ? { model: byKind((kind) => send(kept[kind], (value as Model)[kind])) }
      : { value };
}

export function argumentReceiver(): (sent: SentArgument) => unknown {
  const kept = byKind((): Collection[] => []);
  const receive = (collections: Collection[], sent: SentCollection): Collection => {
    const collection =
      typeof sent === 'number' ? (collections[sent] as Collection) : mapOf(sent, collections[0]);
    putFirst(collections, collection);
    return collection;
  };
  // Some indexes are cached on a model as a whole.
  const same = memoiseByParts<Model, Kind, Model>(KINDS, (model) => model);
  return (sent) =>
    'value' in sent ? sent.value : same(byKind((kind) => receive(kept[kind], sent.model[kind])) as Model);
}

function entriesOf(collection: Collection, latest: Collection = new Map()): (Entry | number)[] {
  const positions = new Map([...latest.keys()].map((key, position) => [key, position]));
  return [...collection].map(([key, entity]) =>
    latest.get(key) === entity ? (positions.get(key) as number) : [key, entity],
  );
}

function mapOf(entries: (Entry | number)[], latest: Collection = new Map()): Collection {
  const known = [...latest];
  return new Map(entries.map((entry) => (typeof entry === 'number' ? (known[entry] as Entry) : entry)));
}

function putFirst(collections: Collection[], collection: Collection): void {
  const others = collections.filter((other) => other !== collection).slice(0, COLLECTIONS_KEPT - 1);
  collections.splice(0, Infinity, collection, ...others);
}
