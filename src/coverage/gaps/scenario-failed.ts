import { asking, changing } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { count } from '../../model/text.js';
import { stepsAsTheyRun } from '../../verify/scenarios/run.js';
import { forEach } from '../tables/table.js';
import { type GapRule, mustHave } from './gap-rule.js';

const sentence = (text: string): string => (text.endsWith('.') ? text : `${text}.`);

export const scenarioFailed: GapRule = {
  severity: 'error',
  title: 'Failed scenarios',
  find: forEach('scenarios', (scenario, { evidence }) => {
    const result = evidence.scenarios.get(scenario.id);
    if (!result || result.passed) return undefined;
    const index = result.steps.findIndex((step) => !step.passed);
    const step = result.steps[index];
    const expected = step?.expected === undefined ? '' : ` Expected: ${sentence(step.expected)}`;
    const detail = step
      ? ` at step ${index + 1}.${expected} Actual: ${sentence(step.actual)}`
      : ', since no step expects anything.';
    return {
      subjectId: scenario.id,
      message: `The scenario ${named(scenario)} fails${detail}`,
      remedy:
        'Correct the policy or product that gives this outcome, or the step if the outcome is intended.',
    };
  }),
  fixes({ subjectId }, { model, evidence }) {
    const failed = mustHave(evidence.scenarios, subjectId).steps.flatMap(({ passed }, index) =>
      passed ? [] : index,
    );
    const [first] = failed;
    if (first === undefined) return [asking('Say what it expects', 'scenarios', subjectId, 'steps')];
    const change = asking(`Change what step ${first + 1} expects`, 'scenarios', subjectId, [
      'steps',
      first,
      'expect',
    ]);
    const steps = stepsAsTheyRun(model, mustHave(model.scenarios, subjectId));
    const which = failed.length > 1 ? count(failed.length, 'step') : `step ${first + 1}`;
    return steps
      ? [change, changing(`Accept the new outcome of ${which}`, 'scenarios', subjectId, { steps })]
      : [change];
  },
};
