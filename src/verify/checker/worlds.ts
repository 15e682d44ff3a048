import { hierarchyOf } from '../../model/hierarchy.js';
import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import type { Budget } from '../sets/budget.js';
import type { System } from '../system.js';
import { type RequestClass, requestClassesOf } from './classes.js';
import { situationsOf } from './situations.js';
import type { World, WorldEvent } from './world.js';

const SUBJECT = 'subject';

/** The small worlds to which a model, or some of its products, reduces. docs/model-checking.md says why they suffice. */
export function worldsOf(
  model: Model,
  now: Instant,
  system: System,
  budget: Budget,
  dataProducts?: readonly string[],
): World[] {
  const classes = requestClassesOf(model, situationsOf(model, now, budget, dataProducts), system, budget);
  const shapes = new Set<string>();
  const worlds = classes.flatMap((requestClass): World[] => {
    const { request, obligations, instants, grantedAt, consentShape } = requestClass;
    const { purpose } = request;
    const world = { subjects: [SUBJECT], requests: [request], instants };
    const [grant, withdrawal]: [WorldEvent, WorldEvent] = [
      { kind: 'grant', purpose },
      { kind: 'withdraw', purpose },
    ];
    const hasSay = obligations.needingConsent.length + obligations.openToObjection.length > 0;
    if (grantedAt === undefined || !hasSay) return [{ ...world, events: [grant, withdrawal] }];

    const throughTime = {
      ...world,
      events: [grant, { ...grant, expiresAt: grantedAt }, withdrawal],
      instants: [...new Set([...instants, grantedAt + 1])].sort((a, b) => a - b),
    };
    if (shapes.has(consentShape)) return [throughTime];
    shapes.add(consentShape);
    const timeless = { ...world, instants: [grantedAt] };
    return [
      throughTime,
      { ...timeless, subjects: [undefined], events: [] },
      ...otherScopes(model, requestClass).map((events) => ({ ...timeless, events })),
    ];
  });
  return [...worlds, invalidRequest(now)];
}

/** Events that are wider or narrower than the request, or just miss it. What an event covers does not change with time. */
function otherScopes(model: Model, { request, obligations }: RequestClass): WorldEvent[][] {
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
function invalidRequest(now: Instant): World {
  const blank = { actor: '', role: '', actorDomain: '', dataProduct: '', purpose: '' };
  return {
    subjects: [SUBJECT],
    requests: [{ ...blank, action: 'read', attributes: [] }],
    events: [],
    instants: [now],
  };
}
