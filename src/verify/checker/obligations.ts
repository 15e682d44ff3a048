import { hierarchyOf } from '../../model/hierarchy.js';
import { lineageOf } from '../../model/lineage.js';
import { memoise, memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';
import { addPeriod, endOf, type Instant } from '../../model/time.js';
import { SENSITIVITIES } from '../../model/vocabulary.js';
import { hasBit } from '../../policy/bits.js';
import { type Facts, resolveRequest } from '../../policy/request.js';
import { answersFor, type CompiledRule, compileRules, holds } from '../../policy/rules.js';
import type { WorldRequest } from './world.js';

/**
 * What the model demands of one request. Bases, retention and masking are read from the model afresh:
 * were they taken from the decision, a fault there would be on both sides of the comparison.
 */
export interface Obligations {
  /** False for a delete, which only the policies judge. */
  isUse: boolean;
  /** The purpose asked for, and all beneath it. */
  purposes: readonly string[];
  allowedPurposes: ReadonlySet<string>;
  needingConsent: readonly string[];
  openToObjection: readonly string[];
  /** The products whose withdrawals this one inherits. */
  sources: ReadonlySet<string>;
  /** Before all time where it cannot be told. */
  retentionEnd: Instant;
  /** The rules whose conditions hold, each with the purposes for which they do. */
  rules: readonly { rule: CompiledRule; purposes: readonly string[] }[];
  secretFields: readonly string[];
}

export function obligationsOf(model: Model, request: WorldRequest): Obligations {
  const facts = resolveRequest(model, request, Infinity);
  if (Array.isArray(facts)) return { ...OF_INVALID_REQUEST, purposes: [request.purpose] };
  const { product, role, purpose, action, collectedAt } = facts;
  const purposes = [...hierarchyOf(model.purposes).below(purpose)];
  const { allowed, say } = termsOf(model)(product);
  const isUse = action !== 'delete';
  const clearance = SENSITIVITIES.indexOf(role.clearance ?? 'public');
  const cleared = new Set(SENSITIVITIES.slice(0, clearance + 1));
  return {
    isUse,
    purposes,
    allowedPurposes: allowed,
    needingConsent: purposes.filter((each) => isUse && say(each) === 'consent'),
    openToObjection: purposes.filter((each) => isUse && say(each) === 'objection'),
    sources: lineageOf(model.dataProducts).sources(product.id),
    retentionEnd: retentionOf(product, collectedAt),
    rules: rulesFor(model, facts, purposes),
    secretFields: product.fields.flatMap(({ name, sensitivity = 'restricted' }) =>
      cleared.has(sensitivity) ? [] : name,
    ),
  };
}

const OF_INVALID_REQUEST: Omit<Obligations, 'purposes'> = {
  isUse: true,
  allowedPurposes: new Set(),
  needingConsent: [],
  openToObjection: [],
  sources: new Set(),
  retentionEnd: -Infinity,
  rules: [],
  secretFields: [],
};

/** The purposes that a product may be used for, and the data subject's say in each purpose. */
interface Terms {
  allowed: ReadonlySet<string>;
  say(purpose: string): 'consent' | 'objection' | 'none';
}

export const termsOf = memoise((model: Model) =>
  memoise(({ allowedPurposes, personalData }: DataProduct): Terms => {
    const { below } = hierarchyOf(model.purposes);
    const allowed = new Set(allowedPurposes.flatMap(({ purpose }) => [...below(purpose)]));
    const sayInAllowed = memoiseByValue((purpose: string) => {
      const covering = allowedPurposes.filter((entry) => below(entry.purpose).has(purpose));
      const bases = covering
        .filter((a) => covering.every((b) => a.purpose === b.purpose || !below(a.purpose).has(b.purpose)))
        .map(({ basis }) => basis);
      if (bases.includes('consent')) return 'consent';
      return bases.includes('legitimate-interests') || bases.includes('public-task') ? 'objection' : 'none';
    });
    return {
      allowed,
      say: (purpose) => (!personalData ? 'none' : allowed.has(purpose) ? sayInAllowed(purpose) : 'consent'),
    };
  }),
);

export const lastDayOf = memoise(
  ({ retention }: DataProduct): Instant =>
    retention?.until === undefined ? Infinity : endOf(retention.until),
);

function retentionOf(product: DataProduct, collectedAt: Instant | undefined): Instant {
  const { retention, personalData } = product;
  if (!retention) return personalData ? -Infinity : Infinity;
  if (retention.period === undefined) return lastDayOf(product);
  return collectedAt === undefined
    ? -Infinity
    : Math.min(lastDayOf(product), addPeriod(collectedAt, retention.period));
}

function rulesFor(model: Model, facts: Facts, purposes: readonly string[]): Obligations['rules'] {
  const { rules, index } = compileRules(model);
  const answers = answersFor(index, facts);
  const agreed = index
    .dataProduct(facts.product)
    .map((_, word) => answers.reduce((all, bits) => all & (bits[word] ?? 0), -1));
  return rules
    .filter(({ when }) => hasBit(agreed, when))
    .map((rule) => ({
      rule,
      purposes: purposes.filter((purpose) => {
        const parts = [agreed, index.purpose(purpose)];
        return holds(parts, rule.when) && !rule.unless.some((set) => holds(parts, set));
      }),
    }))
    .filter((matched) => matched.purposes.length > 0);
}
