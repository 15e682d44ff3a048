import { hierarchyOf } from '../../model/hierarchy.js';
import { lineageOf } from '../../model/lineage.js';
import type { Model } from '../../model/model.js';
import { CLOCK_SKEW, type Instant } from '../../model/time.js';
import type { Action } from '../../model/vocabulary.js';
import { REPLAY_STEPS, sampleRequests } from '../reference/samples.js';
import type { ReferenceSets } from '../reference/sets.js';
import { type Budget, spend, withinBudget } from '../sets/budget.js';
import { all, EVERYTHING, not, spelling } from '../sets/formula.js';
import { witnessPastForbids } from '../sets/pieces.js';
import type { Slice } from '../sets/space.js';
import type { System } from '../system.js';
import { unlistedActor } from '../witness.js';
import { type Granted, oneOfEach } from './classes.js';
import { historiesBefore } from './histories.js';
import { commit } from './logs.js';
import { type Obligations, obligationsOf } from './obligations.js';
import { faultsOfPermit } from './properties.js';
import { pieceAbout } from './request-pieces.js';
import { type SentEvent, SUBJECT, type World, type WorldEvent, type WorldRequest } from './world.js';

/** One decision to try. */
interface Trial {
  request: WorldRequest;
  /** Left out, they are worked out if the request is permitted. */
  obligations?: Obligations;
  dataSubject?: string;
  log: readonly SentEvent[];
  now: Instant;
}

type Logs = Pick<Trial, 'log' | 'dataSubject'>[];

/** For each kind of trial. They come on top of the exploration, so running out is no failure. */
const TRIAL_STEPS = 2_000_000;
/** How many purposes, products or actors are tried beside one request. */
const MOST_IDS = 24;

/**
 * The reduction assumes that the code treats like cases alike. This tests it, on far more single decisions
 * than could be explored, and gives a world for the first that breaks each property: for a sound system, none.
 */
export function suspectWorlds(
  reference: ReferenceSets,
  granted: readonly Granted[],
  system: System,
): World[] {
  const { model, space, memory, names } = reference.compiled;
  const worlds = new Map<string, World>();
  const attempt = (trial: Trial): void => {
    const { request, dataSubject = SUBJECT, log, now } = trial;
    const decision = system.decide(model, Object.assign({ dataSubject }, request), commit(log, system), now);
    if (!decision.permitted) return;
    const obligations = trial.obligations ?? obligationsOf(model, request);
    const faults = faultsOfPermit(
      { model, request, obligations, dataSubject, log, now },
      decision.maskedFields,
    );
    const check = faults.find((each) => !worlds.has(each));
    if (!check) return;
    const instants = [...new Set([...log.map(({ sentAt }) => sentAt), now])];
    worlds.set(check, { subjects: [dataSubject], requests: [request], events: log, instants, timed: true });
  };

  const run = (trials: Iterable<Trial>, budget: Budget): void => {
    for (const trial of trials) {
      spend(budget, REPLAY_STEPS);
      attempt(trial);
    }
  };
  /** Trials of one request that can be granted, each with another consent log. */
  const runWith = (
    { request, at }: Granted,
    key: string,
    budget: Budget,
    logs: (own: Obligations) => Logs,
  ): void =>
    pieceAbout(reference, [request], `${key} ${at}`, budget, (rules) => {
      const obligations = obligationsOf(model, request, rules);
      run(
        logs(obligations).map((each) => ({ request, obligations, now: at, ...each })),
        budget,
      );
    });

  const askingSubject = granted.filter(({ consentMode }) => consentMode);
  const kinds: ((budget: Budget) => void)[] = [
    (budget) => {
      for (const slice of space.slices) {
        const key = [
          names.of(slice).withRules,
          `denied ${space.time.values[0]} ${unlistedActor(model)}`,
        ] as const;
        memory.piece(key, budget, () => run(deniedRequests(reference, slice, budget), budget));
      }
    },
    (budget) =>
      run(
        oneOfEach(granted, ({ request }) => request.action).flatMap((each) => spoilt(model, each)),
        budget,
      ),
    (budget) => run(impostors(reference, budget), budget),
    (budget) => {
      // The order of events is the same under either say, so the second needs fewer.
      for (const [position, each] of oneOfEach(askingSubject, ({ consentMode }) => consentMode).entries()) {
        runWith(each, `histories ${position}`, budget, () =>
          historiesBefore(each.request, each.at, position === 0).map((log) => ({ log })),
        );
      }
    },
    (budget) => {
      for (const each of oneOfEach(
        askingSubject,
        ({ request }) => `${request.dataProduct} ${request.purpose}`,
      )) {
        const { dataProduct } = each.request;
        const products = someIds(model.dataProducts, [
          dataProduct,
          ...lineageOf(model.dataProducts).sources(dataProduct),
        ]);
        runWith(each, `scopes ${JSON.stringify(products)}`, budget, (own) =>
          scopes(model, each, own, products),
        );
      }
    },
  ];
  for (const kind of kinds) withinBudget(TRIAL_STEPS, kind);
  // A trial that is remembered is not run again, so none may be once one has failed.
  if (worlds.size > 0) memory.forget();
  return [...worlds.values()];
}

function consenting(request: WorldRequest, now: Instant): Trial {
  return { request, log: [{ kind: 'grant', purpose: request.purpose, sentAt: now }], now };
}

function* deniedRequests(reference: ReferenceSets, slice: Slice, budget: Budget): Iterable<Trial> {
  const actor = unlistedActor(reference.compiled.model);
  const forbids = reference.names.of(slice).forbids.items;
  const wanted = not(reference.permitted(slice, forbids));
  const samples = sampleRequests(reference, slice, forbids, { near: EVERYTHING, wanted }, budget);
  for (const { at, ...asked } of samples) yield consenting({ ...asked, actor, collectedAt: at }, at);
}

/** Requests by listed actors that would be permitted, were it not for one claim that contradicts the model. */
function* impostors(reference: ReferenceSets, budget: Budget): Iterable<Trial> {
  const { model, space } = reference.compiled;
  const { below } = hierarchyOf(model.jurisdictions);
  for (const { id: actor, role, domain, jurisdiction } of [...model.actors.values()].slice(0, MOST_IDS)) {
    const truths = [
      space.role.where((id) => id === role),
      space.actorDomain.where((id) => id === domain),
      space.jurisdiction.where(
        (id) => id === undefined || jurisdiction === undefined || below(jurisdiction).has(id),
      ),
    ];
    for (const [position, truth] of truths.entries()) {
      const claims = all(truths.with(position, not(truth)));
      const found = witnessPastForbids(
        reference,
        `claiming ${spelling(claims)}`,
        (slice, forbids) => all([claims, reference.permitted(slice, forbids)]),
        'always',
        budget,
      );
      if (!found) continue;
      const { at, ...asked } = found;
      yield consenting({ ...asked, actor, collectedAt: at }, at);
    }
  }
}

/** A request that can be granted, spoilt in one part. No id is blank. */
function spoilt(model: Model, { request, at }: Granted): Trial[] {
  const { attributes } = request;
  const changes: Partial<WorldRequest>[] = [
    ...['actor', 'role', 'actorDomain', 'purpose', 'jurisdiction'].map((part) => ({ [part]: '' })),
    { action: '' as Action },
    { collectedAt: at + CLOCK_SKEW + 1 },
    { attributes: [...attributes, { id: '', value: '' }] },
    ...[...model.attributes.values()]
      .slice(0, MOST_IDS)
      .flatMap(({ id, values }) => [
        { attributes: [...attributes.filter((each) => each.id !== id), { id, value: '' }] },
        { attributes: [...attributes, ...values.slice(0, 2).map((value) => ({ id, value }))] },
      ]),
  ];
  return changes.map((change) => consenting({ ...request, ...change }, at));
}

/** Events for the purposes and products that are related to the request, and for two of each that are not. */
function scopes(
  model: Model,
  { request, at: now }: Granted,
  obligations: Obligations,
  products: string[],
): Logs {
  const { purpose, dataProduct } = request;
  const event = (kind: WorldEvent['kind'], scope: Partial<WorldEvent> = {}): SentEvent => ({
    kind,
    purpose,
    ...scope,
    sentAt: now,
  });
  const purposes = someIds(model.purposes, [
    ...hierarchyOf(model.purposes).above(purpose),
    ...obligations.purposes,
  ]);
  const logs = [
    ...[...purposes.map((id) => ({ purpose: id })), ...products.map((id) => ({ dataProduct: id }))].flatMap(
      (scope) => [
        [event('grant'), event('withdraw', scope)],
        [event('withdraw'), event('grant', scope)],
      ],
    ),
    [event('grant'), event('withdraw', { purpose: undefined, dataProduct })],
    [],
  ];
  return [...logs.map((log) => ({ log })), { dataSubject: ' ', log: [] }];
}

function someIds(known: Model['purposes' | 'dataProducts'], related: readonly string[]): string[] {
  const ids = new Set(related.flatMap((id) => [id, ...(known.get(id)?.formerIds ?? [])]));
  const wanted = ids.size + 2;
  for (const id of known.keys()) if (ids.add(id).size === wanted) break;
  return [...ids].slice(0, MOST_IDS);
}
