import { clockAfter, expectedTask, type Step } from '../kinds/scenarios.js';
import type { Model } from '../model.js';
import type { Path } from '../problem.js';
import { quote, suggestion } from '../text.js';
import { endOf, instantInWords, startOf } from '../time.js';
import { type Finding, invalid } from './finding.js';

const STEP_ACTIONS = ['consent', 'request', 'advance', 'advanceTo', 'startTask', 'endTask'] as const;
const LATEST = endOf('9999-12-31');

type Fault = [path: Path, complaint: string];

export function* scenarioSteps(touched: Model): Iterable<Finding> {
  for (const { id, start, steps } of touched.scenarios.values()) {
    const tasks = new Set<string>();
    let now = startOf(start);
    for (const [index, step] of steps.entries()) {
      const faults = [...actionFaults(step), ...taskFaults(step, tasks), ...expectationFaults(step)];
      const after = clockAfter(step, now);
      if (after < now) faults.push([['advanceTo'], `turns the clock back from ${instantInWords(now)}.`]);
      else if (after > LATEST) faults.push([[], 'moves the clock past the year 9999.']);
      else now = after;
      for (const [path, complaint] of faults) {
        yield invalid(
          'scenarios',
          id,
          ['steps', index, ...path],
          `has a step ${index + 1} that ${complaint}`,
        );
      }
    }
  }
}

function* actionFaults(step: Step): Iterable<Fault> {
  const [first, second] = STEP_ACTIONS.filter((action) => step[action] !== undefined);
  if (second) yield [[second], `has both ${first} and ${second}. Give each its own step.`];
  if (!first && !step.expect) yield [[], `does nothing. It needs ${STEP_ACTIONS.join(', ')} or expect.`];
}

/** Adds the task that the step starts to `started`. */
function* taskFaults({ startTask, endTask, expect }: Step, started: Set<string>): Iterable<Fault> {
  if (startTask) {
    if (started.has(startTask.id))
      yield [['startTask', 'id'], `starts the task ${quote(startTask.id)} again.`];
    started.add(startTask.id);
  }
  const named: [Path, string | undefined][] = [
    [['endTask'], endTask],
    [['expect', 'task'], expect?.task],
  ];
  for (const [path, task] of named) {
    if (task === undefined || started.has(task)) continue;
    yield [path, `names the task ${quote(task)}, which has not been started.${suggestion(task, started)}`];
  }
}

function* expectationFaults(step: Step): Iterable<Fault> {
  const { expect, request } = step;
  if (!expect) return;
  const keys = Object.keys(expect).filter((key) => key !== 'task');
  if (keys.length === 0) {
    yield [['expect'], 'has an expect with no outcome in it, such as permitted or state.'];
  } else if (request) {
    for (const key of ['task', 'state', 'dataSubjects'].filter((each) => each in expect)) {
      yield [
        ['expect', key],
        `is a request, so it cannot expect ${key}. Look at a task in a step of its own.`,
      ];
    }
  } else if (expectedTask(step) === undefined) {
    yield [['expect'], 'expects something of no request and no task. Name a task with "task".'];
  } else {
    for (const key of keys.filter((each) => each === 'permitted' || each === 'maskedFields')) {
      yield [['expect', key], `expects ${key} of a task, which has state, dataSubjects, reasons and rules.`];
    }
  }
}
