// The way in to drawn uses: which element uses which products, and the requests that this stands for.
import { isDataObject, isJunction } from '../model/element-types.js';
import { groupBy } from '../model/graph.js';
import { hierarchyOf } from '../model/hierarchy.js';
import { memoiseByValue } from '../model/memo.js';
import type { Actor, Model } from '../model/model.js';
import { type Architecture, type Drawing, type DrawnElement, drawingOf, type Link } from './drawing.js';
import { following, isMuch } from './following.js';
import {
  holdersDiffering,
  holdingsOf,
  productsDiffering,
  storageOn,
  type Transfer,
  transfersAlong,
} from './holdings.js';
import { type Mask, union } from './masks.js';
import { hosts, type Place, placeMasksOf, placesIn } from './places.js';
import type { Masks } from './spreading.js';

/** `either` is an access that does not say whether it reads or writes. */
export type DrawnAction = 'read' | 'write' | 'either';

/** A request as far as the architecture tells it. */
export interface DrawnRequest {
  role: string | undefined;
  domain: string | undefined;
  jurisdiction: Place;
  purpose: string | undefined;
  action: DrawnAction;
}

/** The uses that differ only in their relationship, element and products, so that one test covers them all. */
export interface UseGroup {
  /** Among all the groups. It lasts through edits. */
  position: number;
  requests: readonly DrawnRequest[];
  certain: boolean;
  mediated: boolean;
  /** The product is only kept there. That counts for a `never` about places, and for nothing else. */
  storage: boolean;
  /** The taker of each is the element that uses. In no particular order. */
  uses: Transfer[];
  /** Of all the uses together. */
  products: Mask;
}

export interface GroupedUse {
  use: Transfer;
  group: UseGroup;
}

/** How uses may differ from earlier ones, in any way, even by a name. */
export interface ChangedUses {
  /** Of the relationships whose uses may differ. */
  slots: readonly number[];
  /** Those among them that name a product, or did. */
  certain: readonly number[];
  /** Any uncertain use may also have gained or lost these, which reach or leave too many elements to list. */
  widespread: Mask;
}

/** Who asks and from where, shared by the elements that are alike in that. */
interface Requester extends Pick<DrawnRequest, 'role' | 'domain'> {
  jurisdictions: readonly Place[];
  /** The positions of its groups, by all else that their requests depend on. */
  positions: Map<number, number>;
}

/** A use, with all that decides its group. */
interface Described extends Pick<UseGroup, 'mediated' | 'storage'> {
  use: Transfer;
  requester: Requester;
  purposes: readonly string[] | undefined;
  accessType: keyof typeof ACTIONS;
}

type Read = Architecture & Pick<Model, 'actors' | 'jurisdictions'>;

const ACTIONS = {
  read: ['read'],
  write: ['write'],
  'read-write': ['read', 'write'],
  access: ['either'],
} as const;
const ACCESS_TYPES = Object.keys(ACTIONS);

/** Gives each group a position. Like a register it only grows, and edited copies of a model share it. */
class Catalogue {
  size = 0;
  readonly jurisdictions: Model['jurisdictions'];
  readonly requesterAt = memoiseByValue((places: readonly Place[]) =>
    memoiseByValue((who: Actor | string | undefined) => requesterFor(this.jurisdictions, who, places)),
  );
  #lists = 0;
  readonly #numberOf = memoiseByValue((_list: string) => this.#lists++);

  constructor(jurisdictions: Model['jurisdictions']) {
    this.jurisdictions = jurisdictions;
  }

  positionOf({ use, requester, purposes, accessType, mediated, storage }: Described): number {
    const asked = 4 * this.#numberOf(purposes?.join('\0') ?? '') + ACCESS_TYPES.indexOf(accessType);
    const key = 8 * asked + 4 * +use.certain + 2 * +mediated + +storage;
    let position = requester.positions.get(key);
    if (position === undefined) {
      position = this.size++;
      requester.positions.set(key, position);
    }
    return position;
  }
}

/** The uses of a drawing. Those of one relationship follow from its link, the places and holdings of its ends, and an actor. */
export class Uses {
  /** In no particular order. None is empty. */
  readonly groups: readonly UseGroup[];
  readonly byPosition: readonly (UseGroup | undefined)[];
  readonly drawing: Drawing;
  readonly #actors: Model['actors'];
  readonly #placeMasks: Masks;
  readonly #placesAt: (position: number) => readonly Place[];
  readonly #holdings: Masks;
  readonly #catalogue: Catalogue;
  readonly #changes = new WeakMap<Uses, ChangedUses>();

  constructor(
    drawing: Drawing,
    actors: Model['actors'],
    jurisdictions: Model['jurisdictions'],
    earlier?: Uses,
  ) {
    this.drawing = drawing;
    this.#actors = actors;
    this.#placeMasks = placeMasksOf(drawing);
    this.#placesAt = placesIn(drawing);
    this.#holdings = holdingsOf(drawing);
    const goesOn =
      earlier !== undefined &&
      earlier.#catalogue.jurisdictions === jurisdictions &&
      !isMuch(earlier.#catalogue.size - earlier.groups.length, drawing.links.length);
    this.#catalogue = goesOn ? earlier.#catalogue : new Catalogue(jurisdictions);
    const changes = earlier && this.changesSince(earlier);
    this.byPosition =
      earlier && changes ? this.#regroup(earlier, changes) : this.#group(drawing.links.items());
    this.groups = this.byPosition.filter((group) => group !== undefined);
  }

  /** Those of the relationship in a slot. */
  along(slot: number): GroupedUse[] {
    const link = this.drawing.links.get(slot);
    return (link ? this.#describe(link) : []).map((described) => ({
      use: described.use,
      group: this.byPosition[this.#catalogue.positionOf(described)] as UseGroup,
    }));
  }

  /** Undefined if the two cannot be compared, or differ too much for that to pay. */
  changesSince(earlier: Uses): ChangedUses | undefined {
    if (earlier.#catalogue !== this.#catalogue) return undefined;
    const changes = this.#changes.get(earlier) ?? this.#compareWith(earlier);
    if (changes) this.#changes.set(earlier, changes);
    return changes;
  }

  #compareWith(earlier: Uses): ChangedUses | undefined {
    const { elements, links, register } = this.drawing;
    const hasOtherActor = ({ element: { actor } }: DrawnElement): boolean =>
      actor !== undefined && earlier.#actors.get(actor) !== this.#actors.get(actor);
    const requesters = [
      ...earlier.#placeMasks.differingFrom(this.#placeMasks),
      ...(earlier.#actors === this.#actors ? [] : elements.items().filter(hasOtherActor)).map(
        ({ position }) => position,
      ),
    ];
    const slots = new Set(earlier.drawing.links.differingFrom(links));
    for (const position of requesters) for (const slot of register.slotsNaming(position)) slots.add(slot);
    if (isMuch(slots.size, links.length)) return undefined;
    const certain = [...slots].filter(
      (slot) => earlier.drawing.links.get(slot)?.products || links.get(slot)?.products,
    );

    const all = new Set(slots);
    for (const position of holdersDiffering(earlier.#holdings, this.#holdings)) {
      for (const slot of register.slotsNaming(position)) if (links.get(slot)?.products === 0n) all.add(slot);
      if (isMuch(4 * all.size, links.length))
        return {
          slots: [...slots],
          certain,
          widespread: productsDiffering(earlier.#holdings, this.#holdings),
        };
    }
    return { slots: [...all], certain, widespread: 0n };
  }

  #describe(link: Link): Described[] {
    const found: Described[] = [];
    for (const use of transfersAlong(link, this.#holdings)) {
      const { relationship, giver, taker } = use;
      const { type, actor, domain } = taker.element;
      const places = this.#placesAt(taker.position);
      const isDirect = !giver && taker === link.source;
      const storage = (isJunction(type) || isDataObject(taker.element)) && !isDirect;
      if (!giver && relationship.type === 'Realization') continue;
      if (storage && (isJunction(type) || places.length === 0)) continue;
      const direct = relationship.type === 'Flow' ? 'write' : (relationship.accessType ?? 'access');
      found.push({
        use,
        requester: this.#catalogue.requesterAt(places)(
          actor === undefined ? domain : this.#actors.get(actor),
        ),
        purposes: relationship.purposes,
        accessType: isDirect ? direct : 'read',
        mediated: enforces(taker) || (enforces(giver) && giver === link.source) || enforces(link.via),
        storage,
      });
    }
    if (!link.target && hosts(link)) {
      const requester = this.#catalogue.requesterAt(this.#placesAt(link.from))(undefined);
      const use = storageOn(link);
      found.push({ use, requester, purposes: undefined, accessType: 'read', mediated: false, storage: true });
    }
    return found;
  }

  #group(links: readonly (Link | undefined)[]): (UseGroup | undefined)[] {
    const groups = new Array<UseGroup | undefined>(this.#catalogue.size).fill(undefined);
    for (const link of links) {
      if (!link) continue;
      for (const described of this.#describe(link)) {
        const position = this.#catalogue.positionOf(described);
        const known = groups[position];
        if (known) {
          known.uses.push(described.use);
          known.products = union(known.products, described.use.products);
        } else groups[position] = groupOf(described, position);
      }
    }
    return groups;
  }

  #regroup(earlier: Uses, changes: ChangedUses): (UseGroup | undefined)[] {
    const { links } = this.drawing;
    const keepsUncertain = changes.widespread === 0n;
    const slots = keepsUncertain ? changes.slots : changes.certain;
    const changed = slots.map((slot) => links.get(slot));
    const groups = this.#group(
      keepsUncertain
        ? changed
        : [
            ...changed.filter((link) => link?.products),
            ...links.items().filter((link) => link.products === 0n),
          ],
    );
    const leaving = groupBy(
      slots.flatMap((slot) => earlier.along(slot)),
      ({ group }) => [group],
    );
    const isChanged = new Uint8Array(this.drawing.register.slots.ids.length);
    for (const slot of slots) isChanged[slot] = 1;
    for (const old of earlier.groups) {
      if (!keepsUncertain && !old.certain) continue;
      const [come, gone] = [groups[old.position], leaving.get(old)];
      if (!come && !gone) {
        groups[old.position] = old;
        continue;
      }
      const uses = old.uses.filter(({ slot }) => !isChanged[slot]).concat(come?.uses ?? []);
      const brought = come?.products ?? 0n;
      const products = gone?.some(({ use }) => use.products & ~brought)
        ? uses.reduce((mask, use) => union(mask, use.products), 0n)
        : union(old.products, brought);
      groups[old.position] = uses.length > 0 ? { ...old, uses, products } : undefined;
    }
    return groups;
  }
}

const keptUses = following(
  (
    earlier: Uses | undefined,
    drawing: Drawing,
    actors: Model['actors'],
    jurisdictions: Model['jurisdictions'],
  ) => new Uses(drawing, actors, jurisdictions, earlier),
);

export function usesOf(model: Read): Uses {
  const drawing = drawingOf(model);
  return keptUses(drawing.register, drawing, model.actors, model.jurisdictions);
}

export function useGroupsOf(model: Read): readonly UseGroup[] {
  return usesOf(model).groups;
}

function groupOf(
  { use, requester, purposes, accessType, mediated, storage }: Described,
  position: number,
): UseGroup {
  const { role, domain, jurisdictions } = requester;
  const { certain, products } = use;
  const requests: DrawnRequest[] = [];
  for (const jurisdiction of orAbsent(jurisdictions))
    for (const purpose of orAbsent(purposes))
      for (const action of ACTIONS[accessType])
        requests.push({ role, domain, jurisdiction, purpose, action });
  // A copy has no room to grow, which matters with a group for most relationships.
  return { position, requests: requests.slice(), certain, mediated, storage, uses: [use], products };
}

function enforces(drawn: DrawnElement | undefined): boolean {
  return drawn?.element.enforcementPoint === true;
}

/** `who` is an element's actor or, if it has none, its domain. */
function requesterFor(
  terms: Model['jurisdictions'],
  who: Actor | string | undefined,
  places: readonly Place[],
): Requester {
  if (typeof who !== 'object')
    return { role: undefined, domain: who, jurisdictions: places, positions: new Map() };
  const { role, domain, jurisdiction: home } = who;
  const isAtHome = (place: Place): boolean =>
    home !== undefined && place !== undefined && hierarchyOf(terms).below(home).has(place);
  const jurisdictions = home === undefined || places.some(isAtHome) ? places : [...places, home];
  return { role, domain, jurisdictions, positions: new Map() };
}

function orAbsent<Value>(values: readonly Value[] | undefined): readonly (Value | undefined)[] {
  return values?.length ? values : [undefined];
}

/** Whether the use is a host keeping the product, which no enforcement point can mediate. */
export function isHosting({ use, group }: GroupedUse): boolean {
  return group.storage && !use.giver && use.relationship.source === use.taker.element.id;
}

/** At most two, since a relationship can pass products both ways. The use by its target is first. */
export function usesOfRelationship(model: Read, id: string): readonly GroupedUse[] {
  const uses = usesOf(model);
  return uses.along(uses.drawing.register.slots.find(id));
}

/** Who certainly reads or writes a product, in no particular order. */
export function certainUsesOf(model: Read, productId: string): GroupedUse[] {
  const uses = usesOf(model);
  const bit = uses.drawing.register.bits.find(productId);
  return (bit < 0 ? [] : uses.drawing.linksWithProduct(bit))
    .flatMap(({ slot }) => uses.along(slot))
    .filter(({ group }) => group.certain && !group.storage);
}
