import { hierarchyOf } from '../../model/hierarchy.js';
import { rulesOf } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import { CLOCK_SKEW, DAY, type Instant } from '../../model/time.js';
import { ruleChanges } from '../reference/matchers.js';
import { type ReferenceSets, referenceSets } from '../reference/sets.js';
import { lastDayOf } from '../reference/terms.js';
import { accessSets } from '../sets/access.js';
import type { Budget } from '../sets/budget.js';
import { Memory } from '../sets/memory.js';
import { spaceOf } from '../sets/space.js';
import type { System } from '../system.js';
import { oneOfEach, requestClassesOf } from './classes.js';
import { consentModeIn, type Obligations, obligationsOf } from './obligations.js';
import { suspectWorlds } from './suspects.js';
import { MINUTE, SUBJECT, type World, type WorldEvent, type WorldRequest, yesAndNo } from './world.js';

/** The small worlds to which a model, or some of its products, reduces. docs/model-checking.md says why they suffice. */
export function worldsOf(
  model: Model,
  now: Instant,
  system: System,
  budget: Budget,
  dataProducts?: readonly string[],
): World[] {
  return worldsIn(setsToCheck(model, now, new Memory(), dataProducts), now, system, budget);
}

/** Both sides of the end of each retention, and of each change in the rules, are stretches of their own. */
export function setsToCheck(
  model: Model,
  now: Instant,
  memory: Memory,
  dataProducts?: readonly string[],
): ReferenceSets {
  const changes = ruleChanges(rulesOf(model.policies).values());
  const ends = [...model.dataProducts.values()].map((product) => lastDayOf(product) + 1);
  const instants = [...changes.flatMap((at) => [at - 1, at]), ...ends.flatMap((at) => [at, at + 1])];
  const space = spaceOf([model], originOf([...changes, ...ends], now), { dataProducts, instants });
  return referenceSets(accessSets(model, space, memory));
}

export function worldsIn(reference: ReferenceSets, now: Instant, system: System, budget: Budget): World[] {
  const { model } = reference.compiled;
  const { classes, granted } = requestClassesOf(reference, system, budget);
  const seen = new Set<string>();
  const isFirst = (kind: string): boolean => !seen.has(kind) && !!seen.add(kind);
  const worlds = classes.flatMap((requestClass): World[] => {
    const { request, instants, grantedAt, consentShape } = requestClass;
    const obligations = obligationsOf(model, request, []);
    const world = { subjects: [SUBJECT], requests: [request], instants };
    const [grant, withdrawal] = yesAndNo(request);
    const consentMode = consentModeIn(obligations);
    if (grantedAt !== undefined && !consentMode)
      return [
        { ...world, events: [grant, withdrawal] },
        { ...world, subjects: [undefined], events: [] },
      ];
    if (grantedAt === undefined || !consentMode || !isFirst(consentShape))
      return [{ ...world, events: [grant, withdrawal] }];

    const throughTime = {
      ...world,
      events: [grant, { ...grant, expiresAt: grantedAt }, withdrawal],
      instants: [...new Set([...instants, grantedAt + 1])].sort((a, b) => a - b),
    };
    const timeless = { ...world, instants: [grantedAt] };
    // The grant for one narrower purpose expires, while that for the rest goes on.
    const narrower = obligations.needingConsent.find((purpose) => purpose !== request.purpose);
    const partly = { ...grant, purpose: narrower, expiresAt: grantedAt };
    const underMode = (): World[] => [
      { ...timeless, subjects: [undefined], events: [] },
      ...otherScopes(model, request, obligations).map((events) => ({ ...timeless, events })),
      ...otherTimes(request, grantedAt),
    ];
    return [
      throughTime,
      ...(narrower && isFirst('partly')
        ? [{ ...world, events: [grant, partly], instants: [grantedAt, grantedAt + 1] }]
        : []),
      ...(isFirst(consentMode) ? underMode() : []),
      ...(isFirst('two') ? tasksOfTwo(request, grantedAt, consentMode) : []),
    ];
  });
  // Each action is explored under each say, even where it fares like another.
  const actions = oneOfEach(granted, ({ request, consentMode }) => `${request.action} ${consentMode}`).map(
    ({ request, at }): World => ({
      subjects: [SUBJECT],
      requests: [request],
      events: yesAndNo(request),
      instants: [at],
    }),
  );
  return [...worlds, ...actions, ...invalidRequests(now), ...suspectWorlds(reference, granted, system)];
}

/** Before every date in the model, so that a verdict covers its past too and does not change with the clock. */
function originOf(dates: readonly Instant[], now: Instant): Instant {
  const origin = dates.reduce(
    (first, instant) => Math.min(first, instant - DAY),
    Math.floor(now / DAY) * DAY,
  );
  // No record can be collected earlier.
  return Math.max(origin, Date.parse('0000-01-01T00:00:00Z'));
}

/** A grant and a withdrawal at distinct times: sent live, imported with an old time in either order, or by a slow clock. */
function otherTimes(request: WorldRequest, at: Instant): World[] {
  const { purpose } = request;
  const [older, old] = [at - 30 * MINUTE, at - 20 * MINUTE];
  const statedTimes = [[], [older], [older, old], [undefined, at - CLOCK_SKEW]];
  return statedTimes.map(([granted, withdrawn]) => ({
    subjects: [SUBJECT],
    requests: [request],
    events: [
      { kind: 'grant', purpose, occurredAt: granted },
      { kind: 'withdraw', purpose, occurredAt: withdrawn },
    ],
    instants: [at - MINUTE, at],
    timed: true,
  }));
}

/** Either member can be refused at the start, withdraw later, or see a grant expire while the other stays. */
function tasksOfTwo(request: WorldRequest, at: Instant, consentMode: 'consent' | 'objection'): World[] {
  const world = { subjects: [SUBJECT, 'another'], requests: [request] };
  const [grant, withdrawal] = yesAndNo(request);
  const expiring = { ...grant, expiresAt: at };
  const throughTime = { ...world, instants: [at, at + 1] };
  return consentMode === 'objection'
    ? [{ ...throughTime, events: [withdrawal, expiring] }]
    : [
        { ...world, events: [grant, withdrawal], instants: [at] },
        { ...throughTime, events: [grant, expiring] },
      ];
}

/** Events that are wider or narrower than the request, or just miss it. What an event covers does not change with time. */
function otherScopes(model: Model, request: WorldRequest, obligations: Obligations): WorldEvent[][] {
  const { purpose, dataProduct } = request;
  const { above, below } = hierarchyOf(model.purposes);
  const grant = (scope: Partial<WorldEvent> = {}): WorldEvent => ({ kind: 'grant', purpose, ...scope });
  const withdraw = (scope: Partial<WorldEvent> = {}): WorldEvent => ({ kind: 'withdraw', purpose, ...scope });
  const first = (ids: Iterable<string>, test: (id: string) => boolean): string[] =>
    [...ids].filter(test).slice(0, 1);

  const nearPurposes = [
    ...first(above(purpose), (id) => id !== purpose),
    ...first(obligations.needingConsent, (id) => id !== purpose),
    ...first(obligations.openToObjection, (id) => id !== purpose),
    ...first(model.purposes.keys(), (id) => !above(purpose).has(id) && !below(purpose).has(id)),
  ];
  const nearProducts = [
    dataProduct,
    ...first(obligations.sources, () => true),
    ...first(model.dataProducts.keys(), (id) => id !== dataProduct && !obligations.sources.has(id)),
  ];
  const scopes = [
    ...nearPurposes.map((id) => ({ purpose: id })),
    ...nearProducts.map((id) => ({ dataProduct: id })),
  ];
  return [
    [grant(), withdraw({ purpose: undefined })],
    ...scopes.flatMap((scope) => [
      [grant(), withdraw(scope)],
      [grant(scope), withdraw()],
    ]),
  ];
}

/** No id is blank, so this request is invalid in every model. It too must be decided, denied and logged. */
function invalidRequests(now: Instant): World[] {
  const blank = { actor: '', role: '', actorDomain: '', dataProduct: '', purpose: '' };
  return [SUBJECT, undefined].map((subject) => ({
    subjects: [subject],
    requests: [{ ...blank, action: 'read', attributes: [] }],
    events: [],
    instants: [now],
  }));
}
