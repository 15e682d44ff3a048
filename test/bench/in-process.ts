// Decisions with reasons through the library, against three rule engines, and at a hundred times the rules.

import { decide, loadModel } from '../../dist/library/index.js';
import { applicationAround } from './decisions/application.js';
import { bank, consentOf, fileOf, requestsTo, subjectId, TODAY } from './decisions/bank.js';
import { PEERS } from './decisions/peers.js';
import { agree, figure, report, sized } from './frame/report.js';
import { mediansInTurns } from './frame/timing.js';

const REQUESTS = sized(10_000, 500);
const NEW_REQUESTS = sized(50_000, 500);
const TURNS = sized(5, 1);

// Through JSON, so that ids are text as it comes from a request, and not the model's own strings.
const casesOf = (requests) =>
  JSON.parse(JSON.stringify(requests.map((request) => [request, consentOf(request.dataSubject)])));

const outcomeOf = ({ permitted, maskedFields }) => permitted && maskedFields;

async function trialOf(scale, peers) {
  const document = bank(scale);
  const model = await loadModel(fileOf(document));
  const cases = casesOf(requestsTo(document, REQUESTS, 1_000_000));
  const deciders = { fpcm: (request, consent) => decide(model, request, { consent, at: TODAY }) };
  for (const name of peers) deciders[name] = applicationAround(await PEERS[name](document), document);

  const answers = Object.entries(deciders).map(([name, decider]) => [
    name,
    cases.map(([request, consent]) => decider(request, consent)).map(outcomeOf),
  ]);
  agree(Object.fromEntries(answers));
  const permits = answers[0][1].filter(Boolean).length;
  const rules = figure(document.policies.flatMap((policy) => policy.rules).length);
  console.error(`  At ${rules} rules, ${Math.round((100 * permits) / REQUESTS)}% are permitted.`);
  return Object.entries(deciders).map(([name, decider]) => ({
    name,
    rules,
    document,
    decider,
    cases,
    permits,
  }));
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

/** The engine joins the pieces of a text only when its characters are read, so this reads them all. */
function readingMessages(trial) {
  const decider = (request, consent) => {
    const decision = trial.decider(request, consent);
    for (const { message } of decision.reasons)
      if (Buffer.byteLength(message) === 0) throw new Error('A reason has no message.');
    return decision;
  };
  return { ...trial, decider };
}

/** Each contender's decisions a second, on requests that it sees only once, each about another data subject. */
async function ratesWithoutRepeats(contenders) {
  const requests = requestsTo(contenders[0].document, TURNS * NEW_REQUESTS, 1).map((request, index) => ({
    ...request,
    dataSubject: subjectId(2_000_000 + index),
  }));
  const answers = Object.fromEntries(contenders.map(({ name }) => [name, []]));
  const rates = await mediansInTurns(contenders, TURNS, ({ name, decider }, turn) => {
    const cases = casesOf(requests.slice(turn * NEW_REQUESTS, (turn + 1) * NEW_REQUESTS));
    const started = performance.now();
    const outcomes = cases.map((each) => outcomeOf(decider(each[0], each[1])));
    const rate = (1000 * cases.length) / (performance.now() - started);
    answers[name] = answers[name].concat(outcomes);
    return rate;
  });
  agree(answers);
  return rates;
}

// At the larger size only the fastest peer runs: the others would need up to 120,000 engines each.
const [small, casl, ...slowerPeers] = await trialOf(1, Object.keys(PEERS));
const [large, largeCasl] = await trialOf(sized(10, 2), ['CASL']);
const [smallRead, largeRead] = [small, large].map(readingMessages);
const trials = [small, smallRead, casl, ...slowerPeers, large, largeRead, largeCasl];
const rates = await mediansInTurns(trials, TURNS, rateOf);
const rate = (trial) => rates[trials.indexOf(trial)];

const against = (peer, how, [ours, baseline], atLeast) =>
  report({
    what: `In-process decisions, ${peer.rules} rules${how}`,
    unit: 'a second',
    ours,
    baseline,
    against: peer.name,
    atLeast,
  });
for (const peer of slowerPeers) against(peer, '', [small, peer].map(rate), 10);
for (const [ours, read, peer] of [
  [small, smallRead, casl],
  [large, largeRead, largeCasl],
]) {
  against(peer, '', [ours, peer].map(rate), 1.5);
  against(peer, ', every message read', [read, peer].map(rate));
  against(peer, ', no request repeated', await ratesWithoutRepeats([ours, peer]));
}
report({
  what: `Time of a decision, ${large.rules} rules`,
  unit: 'ns',
  ours: 1e9 / rate(large),
  baseline: 1e9 / rate(small),
  against: `${small.rules} rules`,
  atMost: 3,
});
