// What each kind of predicate asks of a drawn use.
import { drawingOf, type Products } from '../../architecture/drawing.js';
import { differing, following } from '../../architecture/following.js';
import { type Mask, union } from '../../architecture/masks.js';
import { productMask } from '../../architecture/product-masks.js';
import type { DrawnRequest, UseGroup, Uses } from '../../architecture/uses.js';
import { memoise, memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model, Predicate } from '../../model/model.js';
import { type Matcher, PRODUCT_CONDITIONS, splitConditions } from '../../model/schema/conditions.js';
import { quoteAll } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import type { Check } from '../../model/vocabulary.js';
import { consentQuestions } from '../../policy/consent.js';
import { allowsPurpose } from '../../policy/purposes.js';
import { retainedUntil } from '../../policy/retention.js';
import { type CompiledRule, compileRules } from '../../policy/rules.js';
import { type DrawnMatcher, drawnMatchers, type RequestPart } from './matching.js';
import { termsOf } from './terms.js';

export interface UseTest {
  /** Two tests with the same terms and a deeply equal basis treat any one product alike. */
  basis: unknown;
  /** Equal for two products only if it treats their uncertain uses alike. */
  viewOf(product: DataProduct): string;
  /** Uses of other products are ignored. */
  concerned: Mask;
  /** Whether such uses count for the predicate at all. */
  counts(group: Pick<UseGroup, 'certain' | 'storage'>): boolean;
  /** Only among these can a use break it. `isOneOfMany` says that a pass which serves all the tests will pay. */
  mayBreak(uses: Uses, isOneOfMany: boolean): readonly UseGroup[];
  /** Only among these can one leave it open. */
  mayLeaveOpen(uses: Uses, isOneOfMany: boolean): readonly UseGroup[];
  /** The products of which a certain use, with this request, breaks the predicate. */
  breaks(request: DrawnRequest): Mask;
  /** Those of which an unmediated use leaves it open. */
  leavesOpen(request: DrawnRequest): Mask;
  /** Why such a use breaks it, in a sentence. */
  whyBroken(request: DrawnRequest, product: DataProduct): string;
  /** What such a request leaves unsaid, where saying it could settle an open use. */
  doubts(request: DrawnRequest, product: DataProduct): RequestPart[];
}

/** What the tests of a model have in common with those of a model with other products. */
interface Questions {
  terms: Model;
  forbids: readonly CompiledRule[];
  /** Every `never`, and the global forbids if a check asks for those: one pass over the uses serves them all. */
  matchers: readonly Matcher[];
  matchersOn: ReturnType<typeof drawnMatchers>;
  masks: ReturnType<typeof personalMasks>;
}

const questionsOf = following(
  (
    earlier: Questions | undefined,
    terms: Model,
    predicates: Model['predicates'],
    policies: Model['policies'],
  ): Questions => {
    const all = [...predicates.values()];
    const forbids = all.some(({ check }) => check === 'global-dominance')
      ? compileRules({ ...terms, policies }).rules.filter(({ policy }) => policy.scope === 'global')
      : [];
    const matchers = [...all.flatMap(({ never }) => never ?? []), ...forbids.map(({ rule }) => rule)];
    const alike = earlier?.terms === terms ? earlier : undefined;
    if (alike && differing(alike.matchers, matchers).length === 0) return alike;
    const matchersOn = drawnMatchers(terms, matchers);
    return { terms, forbids, matchers, matchersOn, masks: alike?.masks ?? personalMasks(terms) };
  },
);

function personalMasks(terms: Model) {
  const byPurpose = (test: (product: DataProduct, purpose: string) => boolean) =>
    memoiseByValue((purpose: string) =>
      productMask((product) => product.personalData && test(product, purpose)),
    );
  return {
    all: productMask(({ personalData }) => personalData),
    notAllowing: byPurpose((product, purpose) => !allowsPurpose(terms, product, purpose)),
    needingConsent: byPurpose((product, purpose) => consentQuestions(terms, product, purpose).length > 0),
  };
}

/** The groups that can leave a `never` open without naming a product. */
export const uncertainAmong = memoise(({ groups }: Uses) =>
  groups.filter(({ certain, mediated }) => !certain && !mediated),
);

function neverTest(terms: Model, never: Matcher, matcher: DrawnMatcher): UseTest {
  const canBeDrawn = never.when.action?.some((action) => action === 'read' || action === 'write') ?? true;
  const countsStorage = isAboutPlaces(terms, never);
  return {
    basis: never,
    viewOf: matcher.viewOf,
    concerned: canBeDrawn ? matcher.products() : 0n,
    counts: ({ storage }) => countsStorage || !storage,
    mayBreak: (uses, isOneOfMany) => (isOneOfMany ? matcher.matchesIn(uses).certainMatches : uses.groups),
    mayLeaveOpen: (uses, isOneOfMany) =>
      isOneOfMany ? matcher.matchesIn(uses).possibleMatches.concat(uncertainAmong(uses)) : uses.groups,
    breaks: matcher.certainly,
    leavesOpen: matcher.possibly,
    whyBroken: () => 'That is a use which the predicate rules out.',
    doubts: matcher.doubts,
  };
}

/** The keys of the conditions that a matcher tests. All attributes go by one name. */
export function conditionsTested(model: Model, { when, unless }: Matcher): Set<string> {
  return new Set(
    [when, ...unless].flatMap((set) => {
      const { builtIn, attributes } = splitConditions(set, model.attributes);
      return [...Object.keys(builtIn), ...(attributes.length > 0 ? ['attributes'] : [])];
    }),
  );
}

/** Such a predicate says where data may be, whoever has it and why, so merely keeping it somewhere counts. */
function isAboutPlaces(model: Model, never: Matcher): boolean {
  const keys = conditionsTested(model, never);
  return (
    keys.delete('jurisdiction') && [...keys].every((key) => key === 'action' || PRODUCT_CONDITIONS.has(key))
  );
}

interface Context extends Questions {
  products: Products;
  now: Instant;
  matcherOf(matcher: Matcher): DrawnMatcher;
}

function byPurpose(absent: Mask, given: (purpose: string) => Mask): (request: DrawnRequest) => Mask {
  const known = memoiseByValue(given);
  return ({ purpose }) => (purpose === undefined ? absent : known(purpose));
}

const needsConsent = ({ masks, products }: Context): Partial<UseTest> => ({
  leavesOpen: byPurpose(masks.all(products), (purpose) => masks.needingConsent(purpose)(products)),
  doubts: ({ purpose }) => (purpose === undefined ? ['purpose'] : []),
});

/** How each check differs from one that no use breaks and that each unmediated use leaves open. */
const CHECK_TESTS: Record<Check, (context: Context) => Partial<UseTest>> = {
  'purpose-limitation': ({ masks, products }) => ({
    mayBreak: ({ groups }) => groups,
    breaks: byPurpose(0n, (purpose) => masks.notAllowing(purpose)(products)),
    whyBroken: () => 'The data product does not allow that purpose.',
  }),
  'global-dominance'({ forbids: all, now, masks, products, matcherOf }) {
    const forbids = all.filter(({ from, until }) => from <= now && now <= until).map(({ rule }) => rule);
    const matchers = forbids.map(matcherOf);
    const concerned = masks.all(products);
    return {
      basis: ['global-dominance', forbids],
      mayBreak: (uses) => [...new Set(matchers.flatMap(({ matchesIn }) => matchesIn(uses).certainMatches))],
      breaks: memoise(
        (request) =>
          concerned & matchers.reduce((mask, { certainly }) => union(mask, certainly(request)), 0n),
      ),
      whyBroken(request, product) {
        const mask = 1n << BigInt(products.indexOf(product));
        const matching = forbids.filter(
          (_, position) => (matchers[position]?.certainly(request) ?? 0n) & mask,
        );
        return `Global policy forbids that: ${quoteAll(matching.map((rule) => rule.name ?? rule.id))}.`;
      },
    };
  },
  'retention-bound'({ now, products }) {
    const expired = productMask((product) => product.personalData && now > retainedUntil(product))(products);
    return {
      basis: ['retention-bound', expired],
      mayBreak: ({ groups }) => (expired === 0n ? [] : groups),
      breaks: () => expired,
      whyBroken: (_, product) => `The data was to be kept only until ${product.retention?.until}.`,
    };
  },
  'consent-before-use': needsConsent,
  revocation: needsConsent,
  auditability: () => ({}),
  masking: () => ({}),
};

function checkTest(context: Context, check: Check): UseTest {
  const concerned = context.masks.all(context.products);
  return {
    basis: check,
    viewOf: () => '',
    concerned,
    counts: ({ certain, storage }) => certain && !storage,
    mayBreak: () => [],
    mayLeaveOpen: ({ groups }) => groups,
    breaks: () => 0n,
    leavesOpen: () => concerned,
    whyBroken: () => '',
    doubts: () => [],
    ...CHECK_TESTS[check](context),
  };
}

const testsOf = following((_: unknown, questions: Questions, products: Products) => {
  const drawn = new Map(
    questions.matchersOn(products).map((matcher, at) => [questions.matchers[at], matcher]),
  );
  const matcherOf = (matcher: Matcher): DrawnMatcher => drawn.get(matcher) as DrawnMatcher;
  return {
    ofNever: memoiseByValue((never: Matcher) => neverTest(questions.terms, never, matcherOf(never))),
    ofCheck: memoiseByValue(
      (now: Instant) =>
        memoiseByValue((check: Check) => checkTest({ ...questions, products, now, matcherOf }, check)),
      2,
    ),
  };
});

/** For the predicates of a model. It gives undefined for one that the architecture is not asked about. */
export function useTestsOf(model: Model, now: Instant): (predicate: Predicate) => UseTest | undefined {
  const { register, products } = drawingOf(model);
  const questions = questionsOf(register, termsOf(model), model.predicates, model.policies);
  const { ofNever, ofCheck } = testsOf(register, questions, products);
  return ({ never, check }) => (never ? ofNever(never) : check && ofCheck(now)(check));
}

/** The products for which such uses break the predicate. */
export function brokenBy(test: UseTest, group: UseGroup): Mask {
  return group.certain && test.counts(group) ? matched(group, test.breaks) : 0n;
}

/** The products for which such uses leave it open. */
export function leftOpenBy(test: UseTest, group: UseGroup): Mask {
  return !group.mediated && test.counts(group) ? matched(group, test.leavesOpen) : 0n;
}

function matched({ requests }: UseGroup, products: (request: DrawnRequest) => Mask): Mask {
  let mask = 0n;
  for (const request of requests) mask = union(mask, products(request));
  return mask;
}
