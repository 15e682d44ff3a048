import type { RuleInPolicy } from '../../model/lookup.js';
import { memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';
import { addPeriod, DAY, type Instant } from '../../model/time.js';
import { ruleChanges } from '../reference/matchers.js';
import type { ReferenceSets } from '../reference/sets.js';
import { lastDayOf, retentionOf } from '../reference/terms.js';
import { isRunning } from '../running-task.js';
import { type Budget, spend } from '../sets/budget.js';
import type { System } from '../system.js';
import type { Witness } from '../verdict.js';
import { unlistedActor } from '../witness.js';
import { commit } from './logs.js';
import { consentModeIn, type Obligations, obligationsOf } from './obligations.js';
import { faultsOfPermit } from './properties.js';
import { pieceAbout } from './request-pieces.js';
import { situationsOf } from './situations.js';
import { type SentEvent, SUBJECT, type WorldRequest } from './world.js';

/** A request that the system grants at an instant. */
export interface Granted {
  request: WorldRequest;
  consentMode: ReturnType<typeof consentModeIn>;
  at: Instant;
}

/** The last of each kind. */
export function oneOfEach(granted: readonly Granted[], kindOf: (each: Granted) => unknown): Granted[] {
  return [...new Map(granted.map((each) => [kindOf(each), each])).values()];
}

/** One request that stands for all those on which the system and the properties behave as on it. */
export interface RequestClass {
  request: WorldRequest;
  /** The first instant of each stretch of time in which nothing changes for it. */
  instants: Instant[];
  /** An instant at which it can be granted, if there is one. */
  grantedAt: Instant | undefined;
  /** Equal for requests in which the data subject has the same kind of say. */
  consentShape: string;
}

const DENIED = 'denied';
/** About what one look at a request costs, in steps of the set search. */
const LOOK_STEPS = 300;

/** How one request fared. Those with the same key are one class. */
interface Sighting extends RequestClass {
  key: string;
  granted?: Granted;
}

export function requestClassesOf(
  reference: ReferenceSets,
  system: System,
  budget: Budget,
): { classes: RequestClass[]; granted: Granted[] } {
  const { compiled, space, memory, names } = reference;
  const actor = unlistedActor(compiled.model);
  const sight = ({ at, ...parts }: Witness): Sighting[] => {
    const asked = { ...parts, actor };
    return pieceAbout(reference, [asked], `sighting ${at}`, budget, (rules) =>
      sightingsOf(compiled.model, asked, at, rules, system, budget),
    );
  };
  const situations = situationsOf(reference, budget);
  const found = space.slices.flatMap((slice) => [
    distinct(situations.newIn(slice).flatMap(sight)),
    memory.piece([names.of(slice).withRules, `uses ${space.time.values[0]} ${actor}`], budget, () =>
      distinct(situations.usesIn(slice).flatMap(sight)),
    ),
  ]);
  return {
    classes: firstOfEachClass(found.flatMap(({ classes }) => classes)),
    granted: found.flatMap(({ granted }) => granted),
  };
}

function distinct(sightings: readonly Sighting[]): { classes: Sighting[]; granted: Granted[] } {
  return {
    classes: firstOfEachClass(sightings),
    granted: oneOfEach(
      sightings.flatMap(({ granted }) => granted ?? []),
      ({ request }) => JSON.stringify([request.dataProduct, request.purpose, request.role, request.action]),
    ),
  };
}

function firstOfEachClass(sightings: readonly Sighting[]): Sighting[] {
  const keys = new Set<string>();
  return sightings.filter(({ key }) => !keys.has(key) && keys.add(key));
}

/** One for each age of a record. */
function sightingsOf(
  model: Model,
  asked: WorldRequest,
  found: Instant,
  rules: readonly RuleInPolicy[],
  system: System,
  budget: Budget,
): Sighting[] {
  const product = model.dataProducts.get(asked.dataProduct) as DataProduct;
  // A lapse is found at the last instant before it. One earlier, the grant of a fresh record can be seen to last.
  const changes = ruleChanges(rules);
  const isLast = changes.includes(found + 1) && !changes.includes(found) && found <= lastDayOf(product);
  const at = isLast ? found - 1 : found;
  const ofAnyRecord = obligationsOf(model, asked, rules);
  return recordAges(product.retention?.period, at).map((collectedAt) => {
    const request = { ...asked, collectedAt };
    const obligations = { ...ofAnyRecord, retentionEnd: retentionOf(product, collectedAt) };
    const stretches: { from: Instant; conduct: string }[] = [];
    const look = memoiseByValue((now: Instant) => {
      spend(budget, LOOK_STEPS);
      return conductAt(model, request, obligations, system, now);
    });
    // Whenever else a denied request could be granted, it is in another situation.
    const isShut = look(at) === DENIED && (collectedAt === at || look(at - 1) === DENIED);
    for (const from of isShut ? [at] : boundariesOf(obligations, at, collectedAt)) {
      const conduct = look(from);
      if (stretches.at(-1)?.conduct !== conduct) stretches.push({ from, conduct });
    }
    const granted = stretches.filter(({ conduct }) => conduct !== DENIED);
    // A grant can only be seen to expire in a stretch that lasts longer than an instant.
    const lasting = granted.find(({ from }) => !stretches.some((next) => next.from === from + 1));
    const grantedAt = (lasting ?? granted[0])?.from;
    const consentShape = grantedAt === undefined ? '' : shapeOf(request, obligations);
    // Of two deadlines the system must find the first, even if the second would change nothing.
    const outlived =
      grantedAt !== undefined && obligations.rules.some(({ rule }) => rule.from > obligations.retentionEnd);
    return {
      key: JSON.stringify([consentShape, !lasting, outlived, stretches.map(({ conduct }) => conduct)]),
      request,
      instants: stretches.map(({ from }) => from),
      grantedAt,
      consentShape,
      granted:
        grantedAt === undefined
          ? undefined
          : { request, consentMode: consentModeIn(obligations), at: grantedAt },
    };
  });
}

/** When the record was collected: just now, so long ago that it has just expired, or unknown. */
function recordAges(period: string | undefined, at: Instant): (Instant | undefined)[] {
  if (period === undefined) return [undefined];
  let expiring = at - 1 - (addPeriod(at, period) - at);
  expiring += at - 1 - addPeriod(expiring, period);
  // Months differ in length, so no record may expire at that very instant.
  while (addPeriod(expiring, period) >= at) expiring -= DAY;
  return [at, expiring, undefined];
}

/** Both sides of each instant at which a rule that bears on the request, or its retention, starts or ends. */
function boundariesOf({ rules, retentionEnd }: Obligations, at: Instant, earliest = -Infinity): Instant[] {
  const changes = [retentionEnd + 1, ...ruleChanges(rules.map(({ rule }) => rule))].filter(Number.isFinite);
  const start = changes.reduce((first, instant) => Math.min(first, instant - 2), at);
  const instants = new Set([
    at,
    Math.max(start, earliest),
    ...changes.flatMap((instant) => [instant - 1, instant]),
  ]);
  return [...instants].filter((instant) => instant >= earliest).sort((a, b) => a - b);
}

/** What the system does with the request at an instant and, where it grants it, what the properties say to that. */
function conductAt(
  model: Model,
  request: WorldRequest,
  obligations: Obligations,
  system: System,
  now: Instant,
): string {
  const dataSubject = SUBJECT;
  const asked = Object.assign({ dataSubject }, request);
  const logOf = (kind: SentEvent['kind']): SentEvent[] => [{ kind, purpose: request.purpose, sentAt: now }];
  const log = logOf('grant');
  const events = commit(log, system);
  const { permitted, maskedFields } = system.decide(model, asked, events, now);
  const grants = [
    permitted,
    isRunning(system.startTask(model, request, [dataSubject], () => events, now)),
    isRunning(
      system.reviewTask(model, request, { dataSubjects: [dataSubject], others: 0 }, () => events, now),
    ),
  ];
  // A fault can turn the answers round, so a request is only denied if it is with every log.
  const unwilling = (consentModeIn(obligations) || permitted ? [[], logOf('withdraw')] : []).map(
    (other) => system.decide(model, asked, commit(other, system), now).permitted,
  );
  if (![...grants, ...unwilling].includes(true)) return DENIED;
  return [
    grants,
    unwilling,
    faultsOfPermit({ model, request, obligations, dataSubject, log, now }, maskedFields),
  ].join();
}

function shapeOf(
  { purpose }: WorldRequest,
  { needingConsent, openToObjection, sources }: Obligations,
): string {
  if (needingConsent.length + openToObjection.length === 0) return 'no say';
  const modes = [needingConsent, openToObjection].flatMap((asked) => [
    asked.includes(purpose),
    asked.some((each) => each !== purpose),
  ]);
  return [...modes, sources.size > 0].join();
}
