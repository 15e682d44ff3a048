import { memoiseByValue } from '../../model/memo.js';
import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { committedEvent } from '../../policy/consent-input.js';
import type { Decision } from '../../policy/decision.js';
import { afterTime, isRunning, reviewed, type Surroundings, started, type Task } from '../running-task.js';
import type { System } from '../system.js';
import { obligationsOf } from './obligations.js';
import type { Circumstances } from './properties.js';
import { type Sequence, sequencesOf } from './sequences.js';
import type { World, WorldRequest } from './world.js';

/** One request about one data subject. */
export interface Use {
  /** Positions in the world. */
  subject: number;
  request: WorldRequest;
  at(time: number, log: Sequence): Moment;
}

/** A use at one instant and with one consent log. The system is asked each thing once, however many states share it. */
export interface Moment {
  circumstances: Circumstances;
  decision(): Decision;
  startsTask(): boolean;
  survivesReview(): boolean;
  survivesToNextInstant(): boolean;
}

export function usesOf(model: Model, world: World, system: System): Use[] {
  const { instants, events } = world;
  const logs = sequencesOf(events.length);
  return world.requests.flatMap((request) => {
    const obligations = obligationsOf(model, request);
    const deadline = memoiseByValue(
      (now: Instant) => system.requestDeadline(model, request, now) ?? Infinity,
    );
    const remembering: System = { ...system, requestDeadline: (_model, _request, now) => deadline(now) };

    return world.subjects.map((dataSubject, subject): Use => {
      const moments = memoiseByValue((key: number): Moment => {
        const time = key % instants.length;
        const now = instants[time] ?? 0;
        const log = logs.items((key - time) / instants.length).flatMap((event) => events[event] ?? []);
        // A state keeps the order of events and not their times, so all are committed at the first instant.
        const committed = log.map((event, position) =>
          committedEvent({ ...event, dataSubject: dataSubject ?? '' }, instants[0] ?? 0, position),
        );
        return momentOf(
          { model, request, obligations, dataSubject, log, now },
          { system: remembering, model, consentOf: () => committed, now },
          instants[time + 1] ?? now,
        );
      });
      return { subject, request, at: (time, log) => moments(log * instants.length + time) };
    });
  });
}

function momentOf(circumstances: Circumstances, surroundings: Surroundings, next: Instant): Moment {
  const { model, request, dataSubject, now } = circumstances;
  const { system, consentOf } = surroundings;
  const members = dataSubject === undefined ? undefined : [dataSubject];
  const running: Task = { request, members, state: 'PRIVACY_ENFORCED', reasons: [] };
  const goesOn = (task: Task): boolean => isRunning(task) && task.members?.length !== 0;
  return {
    circumstances,
    decision: once(() =>
      system.decide(model, { ...request, dataSubject }, consentOf(dataSubject ?? ''), now),
    ),
    startsTask: once(() => goesOn(started(request, members, surroundings))),
    survivesReview: once(() => goesOn(reviewed(running, surroundings))),
    survivesToNextInstant: once(() => goesOn(afterTime(running, next, surroundings))),
  };
}

function once<Value>(work: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= work());
}
