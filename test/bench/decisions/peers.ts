// Each peer gives `refusal(facts)`: the rule that denies a request, or nothing for a permit.

import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { createMongoAbility } from '@casl/ability';
import { preparsePolicySet, statefulIsAuthorized } from '@cedar-policy/cedar-wasm/nodejs';
import { rulesFor } from './application.js';

// Node 20 can crash when it undoes the inlining of a call into WebAssembly, such as Cedar's.
setFlagsFromString('--no-turbo-inline-js-wasm-calls');

// The CommonJS build, since casbin's ES module emulates object spread and async functions.
const { newEnforcer, newModelFromString } = createRequire(import.meta.url)('casbin');

const NO_PERMIT = 'no permit';
const USES = ['read', 'write', 'process'];

/** An ability per actor, holding only that actor's rules, which CASL indexes by action and data product. */
function casl(bank) {
  const rules = bank.dataProducts.flatMap((product) =>
    rulesFor(bank, product).map((rule) => ({ ...rule, subject: product.id })),
  );
  // Later rules win, so forbids go last.
  rules.sort((a, b) => b.effect.localeCompare(a.effect));
  const ruleOf = ({ id, effect, subject, is: { role, actorDomain, action = USES, ...is }, isNot }) => {
    const conditions = [
      ...Object.entries(is).map(([part, values]) => [part, { $in: values }]),
      ...Object.entries(isNot).map(([part, values]) => [part, { $nin: values }]),
    ];
    const given = conditions.length > 0 ? Object.fromEntries(conditions) : undefined;
    return { action, subject, conditions: given, inverted: effect === 'forbid', reason: id };
  };
  const abilityOf = ({ role, domain }) =>
    createMongoAbility(
      rules
        .filter(({ is }) => is.role.includes(role) && (is.actorDomain?.includes(domain) ?? true))
        .map(ruleOf),
      { detectSubjectType: (facts) => facts.dataProduct },
    );
  const abilities = new Map(bank.actors.map((actor) => [actor.id, abilityOf(actor)]));
  return (facts) => {
    const rule = abilities.get(facts.actor).relevantRuleFor(facts.action, facts);
    return rule ? rule.inverted && rule.reason : NO_PERMIT;
  };
}

/** Gives `engineFor(facts)`. There is an engine for each product and role, holding only the rules about both. */
async function sliced(bank, build) {
  const engines = new Map();
  for (const product of bank.dataProducts) {
    const rules = rulesFor(bank, product);
    const byRole = new Map();
    for (const { id } of bank.roles) {
      const own = rules.filter(({ is }) => is.role.includes(id));
      if (own.length > 0) byRole.set(id, await build(own, `${product.id} ${id}`));
    }
    engines.set(product.id, byRole);
  }
  return ({ dataProduct, role }) => engines.get(dataProduct).get(role);
}

const CASBIN_MODEL = `
[request_definition]
r = actorDomain, action, purpose, channel
[policy_definition]
p = id, actorDomain, action, purpose, channel, notChannel, eft
[policy_effect]
e = some(where (p.eft == allow)) && !some(where (p.eft == deny))
[matchers]
m = has(p.purpose, r.purpose) && has(p.action, r.action) && has(p.actorDomain, r.actorDomain) \
&& has(p.channel, r.channel) && r.channel != p.notChannel`;

async function casbin(bank) {
  const enforcerFor = await sliced(bank, async (rules) => {
    const enforcer = await newEnforcer(newModelFromString(CASBIN_MODEL));
    await enforcer.addFunction('has', (list, value) => list === '*' || list.includes(`|${value}|`));
    const listOf = (values) => (values ? `|${values.join('|')}|` : '*');
    for (const { id, effect, is, isNot } of rules) {
      const lists = [is.actorDomain, is.action, is.purpose, is.channel].map(listOf);
      await enforcer.addPolicy(
        id,
        ...lists,
        isNot.channel?.[0] ?? '-',
        effect === 'permit' ? 'allow' : 'deny',
      );
    }
    return enforcer;
  });
  return (facts) => {
    const { actorDomain, action, purpose, channel } = facts;
    const answer = enforcerFor(facts)?.enforceExSync(actorDomain, action, purpose, channel);
    return answer?.[0] ? undefined : (answer?.[1][0] ?? NO_PERMIT);
  };
}

/** Preparsed policies, no schema and no entities: all that the rules read is in the context. */
async function cedar(bank) {
  const policyOf = ({ effect, is: { role, ...is }, isNot }) => {
    const clauses = (word, parts) =>
      Object.entries(parts).map(
        ([part, values]) => `${word} { ${JSON.stringify(values)}.contains(context.${part}) }`,
      );
    return `${effect} (principal, action, resource) ${[...clauses('when', is), ...clauses('unless', isNot)].join(' ')};`;
  };
  const setFor = await sliced(bank, (rules, name) => {
    const staticPolicies = Object.fromEntries(rules.map((rule) => [rule.id, policyOf(rule)]));
    const answer = preparsePolicySet(name, { staticPolicies });
    if (answer.type !== 'success') throw new Error(JSON.stringify(answer));
    return name;
  });
  return (facts) => {
    const { actor, actorDomain, dataProduct, action, purpose, channel } = facts;
    const preparsedPolicySetId = setFor(facts);
    if (!preparsedPolicySetId) return NO_PERMIT;
    const { response } = statefulIsAuthorized({
      principal: { type: 'Actor', id: actor },
      action: { type: 'Action', id: action },
      resource: { type: 'Product', id: dataProduct },
      context: { actorDomain, action, purpose, channel },
      entities: [],
      preparsedPolicySetId,
    });
    return response.decision === 'allow' ? undefined : (response.diagnostics.reason[0] ?? NO_PERMIT);
  };
}

export const PEERS = { CASL: casl, casbin, 'cedar-wasm': cedar };
