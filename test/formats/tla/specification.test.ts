import { describe, expect, it } from 'vitest';
import { writeTla } from '../../../src/formats/tla/write.js';
import { CHECKS } from '../../../src/model/vocabulary.js';
import { checkModel } from '../../../src/verify/checker/check.js';
import { modelOf } from '../../fixtures/models.js';
import { model, WORLDS } from '../../verify/checker/small-world.js';
import { filesFor, SPECIFICATION, tlaChecker, tlc } from './checkers.js';

const NOW = Date.parse('2025-01-01');
const CHECKERS = { 'tla-checker': tlaChecker, ...(process.env.TLA2TOOLS_JAR && { TLC: tlc }) };
const ourStates = (checked, worlds) =>
  checkModel(checked, CHECKS, NOW, { worlds }).get('masking').exploration.states;

const SURVIVORS = "running' = Surviving(Sent(s, e), now)\n  /\\ consent'";
const STARTS_ONLY = ['{u \\in running : CanAccess(u, logs, t)}', 'running'];
const NO_WITHDRAWAL = [SURVIVORS, "running' = running\n  /\\ consent'"];

/** The property that must fail, and the text of the specification to replace with a fault. */
const FAULTS = {
  'consent checked only at the start': ['ConsentBeforeUse', STARTS_ONLY],
  'purpose ignored': ['PurposeLimitation', ['  /\\ PurposeAllowed(Request(u))\n', '']],
  'retention off by one': ['RetentionBound', ['Retained(Request(u), t)', 'Retained(Request(u), t - 1)']],
  'a withdrawal that never reaches tasks': ['Revocation', NO_WITHDRAWAL],
  'an unlogged denial': ['EveryDecisionLogged', ["audit' = {d}", "audit' = IF d.granted THEN {d} ELSE {}"]],
  'an unfair queue': ['EveryRequestDecided', ['Append(queue, job)', '<<job>> \\o queue']],
  'no fairness': ['EveryRequestDecided', [' /\\ WF_vars(ProcessHead)', '']],
  'local overriding global': ['GlobalDominance', ['  /\\ GlobalPolicy(Request(u), t)\n', '']],
  'an unmasked field': ['Masking', ['THEN r.secretFields', 'THEN r.secretFields \\ {"amount"}']],
};

const [marketing] = WORLDS['two subjects'].requests;
const faultWorlds = [marketing, { ...marketing, purpose: 'kyc' }, { ...marketing, jurisdiction: 'US' }].map(
  (request, index) => ({
    subjects: ['a'],
    requests: [request],
    events: (index === 0 ? ['grant', 'withdraw'] : ['grant']).map((kind) => ({
      kind,
      purpose: request.purpose,
    })),
    instants: WORLDS['two subjects'].instants.slice(0, index === 0 ? 2 : 1),
  }),
);

describe.each(Object.keys(CHECKERS))('with %s', (name) => {
  const check = CHECKERS[name];

  it.each(Object.keys(WORLDS))('every property holds on %s, in as many states as we find', (world) => {
    const worlds = [WORLDS[world]];
    expect(check(filesFor(model, worlds))).toEqual({ states: ourStates(model, worlds) });
  });

  it('every property holds on the worlds that the faults are tried in', () => {
    expect(check(filesFor(model, faultWorlds))).toEqual({ states: ourStates(model, faultWorlds) });
  });

  it.each(Object.keys(FAULTS))('the fault is caught: %s', (fault) => {
    const [property, [sound, faulty]] = FAULTS[fault];
    expect(SPECIFICATION.split(sound)).toHaveLength(2);
    const files = filesFor(model, faultWorlds);
    const keyword = files['Model.cfg'].split('PROPERTIES')[1].includes(property) ? 'PROPERTY' : 'INVARIANT';
    files['FPCM.tla'] = SPECIFICATION.replace(sound, faulty);
    files['Model.cfg'] = `${files['Model.cfg'].split('INVARIANTS')[0]}${keyword} ${property}\n`;
    expect(check(files)).toEqual({ broken: expect.any(String) });
  });

  it('an export runs as it is, and awkward ids stay text', async () => {
    const [quoted, accented, rule] = ['a" *) \\ \n====', 'é', '---- MODULE x'];
    const awkward = modelOf({
      purposes: [{ id: accented }, { id: '%00E9' }],
      roles: [{ id: '(* __proto__' }],
      domains: [{ id: '007' }],
      dataProducts: [
        {
          id: quoted,
          domain: '007',
          personalData: false,
          allowedPurposes: accented,
          fields: [{ name: '\\* 😀' }],
        },
      ],
      policies: [
        { id: 'p', scope: 'products', domain: '007', rules: [{ id: rule, effect: 'permit', when: {} }] },
      ],
    });
    const { files } = await writeTla(awkward, NOW, undefined);
    const byName = Object.fromEntries(files.map((file) => [file.name, file.content]));
    expect(byName['Model.tla']).toContain('allowed |-> {"%00E9"}');
    expect(check(byName)).toEqual({ states: ourStates(awkward) });
  });
});
