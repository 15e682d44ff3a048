// One relationship that breaks a predicate or leaves it open, explained: the path, the reason and the remedy.
import { type DataPath, pathInWords, pathThrough } from '../../architecture/data-paths.js';
import { drawingOf } from '../../architecture/drawing.js';
import type { Mask } from '../../architecture/masks.js';
import type { Place } from '../../architecture/places.js';
import {
  type DrawnRequest,
  type GroupedUse,
  isHosting,
  usesOfRelationship,
} from '../../architecture/uses.js';
import { indexBy } from '../../model/graph.js';
import { named, nameIn } from '../../model/lookup.js';
import type { DataProduct, Model, Predicate } from '../../model/model.js';
import { allOf, compareText } from '../../model/text.js';
import { type Declaration, declarationsFor, inOrderOfUse, rankOf } from './declarations.js';
import type { RequestPart } from './matching.js';
import { brokenBy, conditionsTested, leftOpenBy, type UseTest, useTestsOf } from './use-tests.js';
import { type ArchitectureVerdict, openRelationships } from './verdicts.js';

export interface UseFinding {
  relationship: string;
  breaks: boolean;
  path: DataPath;
  /** `Customer 360 → read by CRM → sent to Broker, in the US`. */
  summary: string;
  /** Why that breaks the predicate, or why it cannot be told. */
  reason: string;
  /** What to do about it, in sentences. */
  remedy: string;
  /** For an open use: what could settle it, most useful first. */
  declarations: Declaration[];
}

/** One use of a relationship, with the products for which it is at fault. */
interface Fault extends GroupedUse {
  mask: Mask;
}

function faultsOf(model: Model, id: string, test: UseTest, faulty: typeof brokenBy): Fault[] {
  return usesOfRelationship(model, id)
    .map((found) => ({ ...found, mask: faulty(test, found.group) }))
    .filter(({ use, mask }) => use.products & mask);
}

function testFor(model: Model, verdict: ArchitectureVerdict): [Predicate, UseTest] {
  const predicate = model.predicates.get(verdict.predicate);
  const test = predicate && useTestsOf(model, verdict.at)(predicate);
  if (!test) throw new Error(`The verdict on ${verdict.predicate} is not of this model.`);
  return [predicate, test];
}

/** For a relationship that is among the verdict's breaking or open ones. */
export function explainUse(model: Model, verdict: ArchitectureVerdict, id: string): UseFinding {
  const [predicate, test] = testFor(model, verdict);
  const breaking = faultsOf(model, id, test, brokenBy);
  const breaks = breaking.length > 0;
  const [fault] = (breaks ? breaking : faultsOf(model, id, test, leftOpenBy))
    .map((each) => ({ ...each, path: pathThrough(model, each.use, each.mask) }))
    .sort((a, b) => a.path.trail.length - b.path.trail.length);
  if (!fault) throw new Error(`The relationship ${id} has no bearing on ${predicate.id}.`);
  const { path, group } = fault;
  const product = path.dataProduct;
  const requests = requestsAtFault(model, fault, product, breaks ? test.breaks : test.leavesOpen);
  const summary = [pathInWords(path), ...circumstances(model, predicate, requests, group.storage)].join(', ');
  const found = { relationship: id, breaks, path, summary };
  if (breaks) {
    const reason = test.whyBroken(requests[0] as DrawnRequest, product);
    return { ...found, reason, remedy: remedyForBreach(group.storage), declarations: [] };
  }
  const doubts = [...new Set(requests.flatMap((request) => test.doubts(request, product)))];
  const declarations = declarationsIn(model, test, fault, product);
  const remedy = inOrderOfUse(declarations);
  return { ...found, reason: whyOpen(fault, doubts), remedy, declarations };
}

/** A verdict's explanation, with the first relationship at fault as an example. */
export function whyNotHolding(model: Model, verdict: ArchitectureVerdict): string {
  const first = verdict.breaking[0] ?? openRelationships(model, verdict)[0];
  if (first === undefined) return verdict.explanation;
  const { summary, reason, remedy, breaks } = explainUse(model, verdict, first);
  return breaks ? `${verdict.explanation} ${summary}. ${reason}` : `${summary}. ${reason} ${remedy}`;
}

function requestsAtFault(
  model: Model,
  { group }: GroupedUse,
  product: DataProduct,
  products: (request: DrawnRequest) => Mask,
): DrawnRequest[] {
  const mask = drawingOf(model).maskOf(product.id);
  return group.requests.filter((request) => products(request) & mask);
}

function declarationsIn(model: Model, test: UseTest, fault: Fault, product: DataProduct): Declaration[] {
  const doubts = requestsAtFault(model, fault, product, test.leavesOpen).flatMap((request) =>
    test.doubts(request, product).map((part) => ({ part, request })),
  );
  return declarationsFor(model, fault, product, doubts);
}

export interface RankedDeclaration extends Declaration {
  /** How many of the open relationships it bears on. */
  openCount: number;
}

const OPEN_RANKED = 1000;

/** What would settle the first `most` of the open relationships. What bears on more of them comes first. */
export function declarationsToSettle(
  model: Model,
  verdict: ArchitectureVerdict,
  most = OPEN_RANKED,
): RankedDeclaration[] {
  const [, test] = testFor(model, verdict);
  const drawing = drawingOf(model);
  const all = openRelationships(model, verdict)
    .slice(0, most)
    .flatMap((id) => {
      const found = faultsOf(model, id, test, leftOpenBy).flatMap((fault) =>
        declarationsIn(model, test, fault, drawing.firstProductIn(fault.mask & fault.use.products)),
      );
      return [...new Map(found.map((declaration) => [identityOf(declaration), declaration]))];
    });
  const alike = indexBy(all, ([identity]) => [identity]);
  return [...new Map(all)]
    .map(([identity, declaration]) => ({ ...declaration, openCount: alike(identity).length }))
    .sort((a, b) => b.openCount - a.openCount || rankOf(a) - rankOf(b) || compareText(a.id, b.id));
}

function identityOf({ id, key }: Declaration): string {
  return `${key} ${id}`;
}

/** Where, by whom and for what, as far as the predicate asks. */
function circumstances(
  model: Model,
  { never, check }: Predicate,
  requests: readonly DrawnRequest[],
  isStorage: boolean,
): string[] {
  const tested = never && conditionsTested(model, never);
  const asks = (key: string): boolean =>
    tested?.has(key) ?? (check === 'global-dominance' || key === 'purpose');
  const values = (part: 'role' | 'purpose' | 'jurisdiction'): Place[] =>
    asks(part) && (part === 'jurisdiction' || !isStorage)
      ? [...new Set(requests.map((each) => each[part]))]
      : [];
  const names = (kind: 'roles' | 'purposes', part: 'role' | 'purpose'): string[] =>
    values(part).flatMap((id) => (id === undefined ? [] : nameIn(model[kind], id)));
  const places = values('jurisdiction').flatMap((place) =>
    place === undefined && check ? [] : placeInWords(model, place),
  );
  const parts = { as: names('roles', 'role'), in: places, for: names('purposes', 'purpose') };
  return Object.entries(parts).flatMap(([word, all]) => (all.length > 0 ? `${word} ${allOf(all)}` : []));
}

/** To follow "in". */
export function placeInWords(model: Model, place: Place): string {
  if (place === undefined) return 'an unknown place';
  const name = nameIn(model.jurisdictions, place);
  return /^(USA?|UK|EU|EEA|UAE|Netherlands|Philippines)$|^(United|European) /.test(name)
    ? `the ${name}`
    : name;
}

const DOUBTS: Record<RequestPart, string> = {
  jurisdiction: 'exactly where',
  role: 'in which role',
  domain: 'for which domain',
  purpose: 'for exactly which purpose',
  action: 'whether to read or to write',
  attributes: 'with which attribute values',
  product: 'with what kind of data',
};

function whyOpen({ use, group }: GroupedUse, doubts: readonly RequestPart[]): string {
  const unsaid = [...(use.certain ? [] : ['what is passed']), ...doubts.map((part) => DOUBTS[part])];
  const unguarded = isHosting({ use, group })
    ? `The data is kept on ${named(use.taker.element)}`
    : 'The use goes through no enforcement point';
  return unsaid.length > 0 ? `${unguarded}, and the model does not say ${allOf(unsaid)}.` : `${unguarded}.`;
}

function remedyForBreach(isStorage: boolean): string {
  return isStorage
    ? 'Keep the data somewhere that is allowed, or correct the drawing if it is not kept there.'
    : 'End or change this use, or correct the drawing if it is wrong.';
}
