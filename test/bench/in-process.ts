// Decisions with reasons through the library, against three rule engines, and at a hundred times the rules.

import { decide, loadModel } from '../../dist/library/index.js';
import { applicationAround } from './decisions/application.js';
import { bank, consentOf, fileOf, requestsTo, TODAY } from './decisions/bank.js';
import { PEERS } from './decisions/peers.js';
import { agree, figure, report, sized } from './frame/report.js';
import { mediansInTurns } from './frame/timing.js';

const REQUESTS = sized(10_000, 500);

async function trialOf(scale, peers) {
  const document = bank(scale);
  const model = await loadModel(fileOf(document));
  // Through JSON, so that ids are text as it comes from a request, and not the model's own strings.
  const cases = JSON.parse(
    JSON.stringify(
      requestsTo(document, REQUESTS, 1_000_000).map((request) => [request, consentOf(request.dataSubject)]),
    ),
  );
  const deciders = { fpcm: (request, consent) => decide(model, request, { consent, at: TODAY }) };
  for (const name of peers) deciders[name] = applicationAround(await PEERS[name](document), document);

  const answers = Object.entries(deciders).map(([name, decider]) => [
    name,
    cases
      .map(([request, consent]) => decider(request, consent))
      .map(({ permitted, maskedFields }) => permitted && maskedFields),
  ]);
  agree(Object.fromEntries(answers));
  const permits = answers[0][1].filter(Boolean).length;
  const rules = figure(document.policies.flatMap((policy) => policy.rules).length);
  console.error(`  At ${rules} rules, ${Math.round((100 * permits) / REQUESTS)}% are permitted.`);
  return Object.entries(deciders).map(([name, decider]) => ({ name, rules, decider, cases, permits }));
}

/** Decisions a second, over whole passes through the requests. */
function rateOf({ name, decider, cases, permits }) {
  const started = performance.now();
  let passes = 0;
  do {
    let permitted = 0;
    for (const each of cases) if (decider(each[0], each[1]).permitted) permitted++;
    if (permitted !== permits) throw new Error(`${name} changed its answers.`);
    passes++;
  } while (performance.now() - started < sized(1_000, 10));
  return (1000 * passes * cases.length) / (performance.now() - started);
}

// At the larger size only the fastest peer runs: the others would need up to 120,000 engines each.
const trials = [...(await trialOf(1, Object.keys(PEERS))), ...(await trialOf(sized(10, 2), ['CASL']))];
const rates = await mediansInTurns(trials, sized(5, 1), rateOf);
const [small, ...peers] = trials.map(({ name, rules }, index) => ({ name, rules, rate: rates[index] }));
const [large, largePeer] = peers.splice(-2);

const unit = 'a second';
const against = (ours, { name, rate }, atLeast) =>
  report({
    what: `In-process decisions, ${ours.rules} rules`,
    unit,
    ours: ours.rate,
    baseline: rate,
    against: name,
    atLeast,
  });
for (const peer of peers) against(small, peer, 10);
against(large, largePeer);
report({
  what: `Time of a decision, ${large.rules} rules`,
  unit: 'ns',
  ours: 1e9 / large.rate,
  baseline: 1e9 / small.rate,
  against: `${small.rules} rules`,
  atMost: 3,
});
