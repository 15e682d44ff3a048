// The way in to overlays: each way of colouring a picture.
import { drawingOf } from '../../architecture/drawing.js';
import { allTransfers } from '../../architecture/holdings.js';
import type { Mask } from '../../architecture/masks.js';
import { hostingOf, placesOf } from '../../architecture/places.js';
import type { Coverage } from '../../coverage/coverage.js';
import type { Gap } from '../../coverage/gaps.js';
import { gapListsConcerning, requirementsAt } from '../../coverage/gaps-concerning.js';
import { type Level, lowestLevel } from '../../coverage/levels.js';
import { indexBy, reachableFromAny } from '../../model/graph.js';
import { componentOf, nameIn } from '../../model/lookup.js';
import { type Model, nameOf } from '../../model/model.js';
import { invalidInput } from '../../model/problem.js';
import { allOf, quoteAll } from '../../model/text.js';
import type { Evidence } from '../../verify/evidence.js';
import { type Concept, conceptOf } from '../contents.js';
import {
  COLOURS,
  DOUBT_LINE,
  ERROR_LINE,
  type Mark,
  marksBy,
  type Overlay,
  type OverlayKind,
  unknown,
} from './overlay.js';
import { predicateOverlay } from './predicate.js';
import { valueOverlay } from './values.js';

/** Proofs take time, so they are read only for an overlay that shows them. */
export interface OverlaySource {
  model: Model;
  readEvidence(): Promise<Evidence>;
  readCoverage(): Promise<Coverage>;
}

export interface OverlayRequest {
  by: OverlayKind;
  property?: string;
  predicate?: string;
}

const OVERLAYS: Record<OverlayKind, (source: OverlaySource, argument: string) => Overlay | Promise<Overlay>> =
  {
    coverage: async (source) => coverageOverlay(source.model, await source.readCoverage()),
    gaps: async (source) => gapsOverlay(source.model, await source.readCoverage()),
    domain: ({ model }) =>
      valueOverlay(model, 'Domain', 'No domain', ({ domain }) => domain && uniqueName(model.domains, domain)),
    place: ({ model }) => valueOverlay(model, 'Place', 'No known place', ({ id }) => placeInWords(model, id)),
    lifecycle: ({ model }) => lifecycleOverlay(model),
    'personal-data': ({ model }) => personalDataOverlay(model),
    property: ({ model }, name) =>
      valueOverlay(model, name, 'Not set', (concept) => propertyInWords(concept, name)),
    predicate: async (source, id) => predicateOverlay(source.model, await source.readEvidence(), id),
  };

export async function overlayOf(source: OverlaySource, request: OverlayRequest): Promise<Overlay> {
  for (const key of ['property', 'predicate'] as const) {
    if (request.by === key && !request[key]) throw invalidInput(`An overlay by ${key} needs a ${key}.`);
    if (request.by !== key && request[key] !== undefined)
      throw invalidInput(`A ${key} goes with an overlay by ${key} only.`);
  }
  return OVERLAYS[request.by](source, request.property ?? request.predicate ?? '');
}

/** Two that share a name must not share a colour. */
function uniqueName(terms: Model['domains' | 'jurisdictions'], id: string): string {
  const name = nameIn(terms, id);
  return [...terms.values()].some((other) => other.id !== id && nameOf(other) === name)
    ? `${name} (${id})`
    : name;
}

function placeInWords(model: Model, id: string): string | undefined {
  const places = placesOf(model, id);
  if (places.every((place) => place === undefined)) return undefined;
  return allOf(
    places.map((place) =>
      place === undefined ? 'an unknown place' : uniqueName(model.jurisdictions, place),
    ),
  );
}

function propertyInWords({ properties = {} }: Concept, name: string): string | undefined {
  const values = Object.hasOwn(properties, name) ? [properties[name] ?? []].flat() : [];
  const words = values.map((value) =>
    typeof value === 'object' ? JSON.stringify(value) : String(value).trim(),
  );
  return words.join(', ') || undefined;
}

function lifecycleOverlay(model: Model): Overlay {
  const marks = {
    planned: { label: 'Planned', badge: 'P', colour: COLOURS.amber },
    live: { label: 'Live', badge: 'L', colour: COLOURS.blue },
    retired: { label: 'Retired', badge: 'R', colour: '#c9c2bb' },
  };
  return (shown) => ({
    title: 'Lifecycle',
    legend: Object.values(marks),
    marks: marksBy(shown, (id) => {
      const component = componentOf(model, id);
      return component && marks[component.lifecycle];
    }),
  });
}

function coverageOverlay(model: Model, coverage: Coverage): Overlay {
  const levels: Record<Level, Mark> = {
    UNMAPPED: { label: 'Unmapped', badge: 'U', colour: COLOURS.red },
    MAPPED: { label: 'Mapped', badge: 'M', colour: COLOURS.amber },
    FORMALISED: { label: 'Formalised', badge: 'F', colour: COLOURS.blue },
    VERIFIED: { label: 'Verified', badge: 'V', colour: COLOURS.green },
  };
  const none = unknown('No requirement is traced to it');
  return (shown) => ({
    title: 'Coverage: the lowest level among the requirements that each serves',
    legend: [...Object.values(levels), none],
    marks: marksBy(shown, (id) => {
      if (!conceptOf(model, id)) return undefined;
      const level = lowestLevel(
        requirementsAt(model, coverage, id).map((each) => coverage.requirements.get(each.id)?.level),
      );
      return level ? levels[level] : none;
    }),
  });
}

function worstOf(gaps: readonly Gap[]): Gap | undefined {
  const open = ({ waiver }: Gap): boolean => !waiver;
  return gaps.find((gap) => open(gap) && gap.severity === 'error') ?? gaps.find(open) ?? gaps[0];
}

function gapsOverlay(model: Model, coverage: Coverage): Overlay {
  const error: Mark = { label: 'An error', badge: 'E', colour: COLOURS.red, line: ERROR_LINE };
  const warning: Mark = {
    label: 'A warning',
    badge: 'W',
    colour: COLOURS.amber,
    line: { colour: DOUBT_LINE.colour },
  };
  const waived: Mark = { label: 'Only waived gaps', badge: 'A', colour: COLOURS.blue };
  const clear: Mark = { label: 'No gap found', badge: '0', colour: COLOURS.green };
  const unasked = unknown('No gap, but no requirement is traced to it');
  const markOf = (id: string): Mark | undefined => {
    const worst = worstOf(gapListsConcerning(model, coverage, id).flatMap((gaps) => worstOf(gaps) ?? []));
    if (!worst)
      return conceptOf(model, id) && (requirementsAt(model, coverage, id).length > 0 ? clear : unasked);
    const mark = worst.waiver ? waived : { error, warning }[worst.severity];
    return { ...mark, detail: `${mark.label}: ${worst.message}` };
  };
  return (shown) => ({
    title: 'Gaps: the worst of its own, of its relationships, and of the requirements that it serves',
    legend: [error, warning, waived, clear, unasked],
    marks: marksBy(shown, markOf),
  });
}

function personalDataOverlay(model: Model): Overlay {
  const certainly: Mark = { label: 'Has personal data', badge: 'P', colour: '#d9a9f0' };
  const possibly: Mark = { label: 'May have personal data', badge: '?', colour: '#f0defa' };
  const declared: Mark = { label: 'Declared to have none', badge: 'N', colour: COLOURS.blue };
  const host: Mark = { label: 'Hosts something that has or may have it', badge: 'H', colour: '#e3e0f5' };
  const none = unknown('None is drawn to reach it');
  const notLive = unknown('Not live, so not followed', '×');
  const drawing = drawingOf(model);
  const personal = drawing.productsWhere(({ personalData }) => personalData);
  const [certain, possible] = [new Map<string, Mask>(), new Map<string, Mask>()];
  const add = (held: Map<string, Mask>, id: string, products: Mask): void => {
    if (products & personal) held.set(id, (held.get(id) ?? 0n) | (products & personal));
  };
  for (const transfer of allTransfers(drawing)) {
    // Whoever is drawn to send a product has it, also if nothing shows how it got there.
    for (const end of transfer.certain ? [transfer.taker, transfer.giver] : [transfer.taker])
      if (end) add(transfer.certain ? certain : possible, end.element.id, transfer.products);
  }
  for (const { source, products } of hostingOf(model).ofProducts) add(certain, source.element.id, products);
  // What an element has is also on all that host it.
  const hostsOf = indexBy(hostingOf(model).ofElements, ({ relationship }) => [relationship.target]);
  const hosts = reachableFromAny([...certain.keys(), ...possible.keys()], (id) =>
    hostsOf(id).map(({ source }) => source.element.id),
  );
  const markOf = (id: string): Mark | undefined => {
    const product = model.dataProducts.get(id);
    if (product) return product.personalData ? certainly : declared;
    const [mark, products] = certain.has(id) ? [certainly, certain.get(id)] : [possibly, possible.get(id)];
    if (products)
      return {
        ...mark,
        detail: `${mark.label}: ${quoteAll(drawing.productsIn(products).map(nameOf))}`,
      };
    if (hosts.has(id)) return host;
    return model.elements.get(id) && (drawing.element(id) ? none : notLive);
  };
  return (shown) => ({
    title: 'Personal data',
    legend: [certainly, possibly, host, declared, none, notLive],
    marks: marksBy(shown, markOf),
    notes: [
      'This follows the data products and relationships that are drawn. What is not drawn is not known.',
    ],
  });
}
