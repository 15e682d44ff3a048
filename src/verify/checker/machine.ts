import type { Model } from '../../model/model.js';
import { isRunning } from '../running-task.js';
import type { System } from '../system.js';
import { EMPTY, type Sequence, sequencesOf } from './sequences.js';
import { type Moment, type Use, usesOf } from './uses.js';
import { QUEUE_LENGTH, type World, type WorldEvent } from './world.js';

/** The variables of schema/FPCM.tla. The policy in force follows from the time. */
export interface State {
  /** A position among the world's instants. */
  time: number;
  /** For each data subject, the events sent. An event that is sent again moves to the end. */
  consent: readonly Sequence[];
  /** Of jobs: twice the position of a use, plus one if it asks for a task. */
  queue: Sequence;
  /** A bit for each use whose task is running. */
  running: number;
  /** What the last step decided, if it decided anything, and whether that reached the audit log. */
  decided: { job: number; granted: boolean; logged: boolean } | undefined;
}

export type Step =
  | { action: 'AccessRequest'; job: number }
  | { action: 'ProcessHead' }
  | { action: 'GrantConsent' | 'RevokeConsent'; subject: number; event: WorldEvent }
  | { action: 'AdvanceTime' }
  | { action: 'EndTask'; use: number };

export interface Machine {
  world: World;
  uses: readonly Use[];
  initial: State;
  /** Equal only for equal states. */
  keyOf(state: State): number;
  successors(state: State, visit: (step: Step, next: State) => void): void;
  waiting(state: State): readonly number[];
  momentOf(state: State, use: number): Moment;
}

export const useOf = (job: number): number => job >> 1;
export const isTask = (job: number): boolean => (job & 1) === 1;
export const hasTask = (running: number, use: number): boolean => (running & (1 << use)) !== 0;

const PROCESS_HEAD: Step = { action: 'ProcessHead' };
const ADVANCE_TIME: Step = { action: 'AdvanceTime' };

export function machineOf(model: Model, world: World, system: System): Machine {
  const uses = usesOf(model, world, system);
  const jobs = 2 * uses.length;
  const [logs, queues] = [sequencesOf(world.events.length), sequencesOf(jobs)];
  const [logBound, queueBound] = [logs.bound(world.events.length), queues.bound(QUEUE_LENGTH)];
  const [taskBound, decisionBound] = [2 ** uses.length, 4 * jobs + 1];
  const size =
    logBound ** world.subjects.length * world.instants.length * queueBound * taskBound * decisionBound;
  if (uses.length > 30 || !Number.isSafeInteger(size))
    throw new RangeError('The world is too large to explore.');

  const momentOf = ({ time, consent }: Pick<State, 'time' | 'consent'>, position: number): Moment => {
    const use = uses[position] as Use;
    return use.at(time, consent[use.subject] ?? EMPTY);
  };
  const keeping = (running: number, goesOn: (use: number) => boolean): number =>
    uses.reduce(
      (left, _, use) => (hasTask(running, use) && !goesOn(use) ? left & ~(1 << use) : left),
      running,
    );
  const requests = Array.from({ length: jobs }, (_, job) => ({ action: 'AccessRequest', job }) as const);
  const consentSteps = world.subjects.flatMap((_, subject) =>
    world.events.map((event, position) => ({
      step: { action: event.kind === 'grant' ? 'GrantConsent' : 'RevokeConsent', subject, event } as const,
      position,
      reachesTasks: system.reachesTasks({ ...event, occurredAt: world.instants[0] ?? 0 }),
    })),
  );
  const ends = !isRunning({ state: system.endTask('PRIVACY_ENFORCED') });

  const successors: Machine['successors'] = (state, visit) => {
    const { time, consent, queue, running } = state;
    const waiting = queues.items(queue);
    const decided = undefined;
    for (const step of waiting.length < QUEUE_LENGTH ? requests : []) {
      if (waiting.includes(step.job) || (isTask(step.job) && hasTask(running, useOf(step.job)))) continue;
      visit(step, { time, consent, queue: queues.append(queue, step.job), running, decided });
    }

    const job = waiting.length > 0 ? waiting[system.nextInQueue(waiting.length)] : undefined;
    if (job !== undefined) {
      const moment = momentOf(state, useOf(job));
      const granted = isTask(job) ? moment.startsTask() : moment.decision().permitted;
      visit(PROCESS_HEAD, {
        time,
        consent,
        queue: queues.without(queue, job),
        running: granted && isTask(job) ? running | (1 << useOf(job)) : running,
        decided: { job, granted, logged: system.isLogged({ permitted: granted }) },
      });
    }

    for (const { step, position, reachesTasks } of consentSteps) {
      const after = consent.with(
        step.subject,
        logs.append(logs.without(consent[step.subject] ?? EMPTY, position), position),
      );
      const left = keeping(
        running,
        (use) =>
          !reachesTasks ||
          uses[use]?.subject !== step.subject ||
          momentOf({ time, consent: after }, use).survivesReview(),
      );
      visit(step, { time, consent: after, queue, running: left, decided });
    }

    if (time + 1 < world.instants.length) {
      const left = keeping(running, (use) => momentOf(state, use).survivesToNextInstant());
      visit(ADVANCE_TIME, { time: time + 1, consent, queue, running: left, decided });
    }

    for (let use = 0; use < uses.length; use++) {
      if (!hasTask(running, use)) continue;
      visit(
        { action: 'EndTask', use },
        { time, consent, queue, running: ends ? running & ~(1 << use) : running, decided },
      );
    }
  };

  return {
    world,
    uses,
    initial: {
      time: 0,
      consent: world.subjects.map(() => EMPTY),
      queue: EMPTY,
      running: 0,
      decided: undefined,
    },
    keyOf({ time, consent, queue, running, decided }) {
      let key = time;
      for (const log of consent) key = key * logBound + log;
      const decision = decided
        ? 1 + 4 * decided.job + (decided.granted ? 2 : 0) + (decided.logged ? 1 : 0)
        : 0;
      return ((key * queueBound + queue) * taskBound + running) * decisionBound + decision;
    },
    successors,
    waiting: (state) => queues.items(state.queue),
    momentOf,
  };
}
