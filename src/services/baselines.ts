import { hash } from 'node:crypto';
import { figuresOf, recordedGap } from '../coverage/figures.js';
import { accepted, type Outcome, refused } from '../model/problem.js';
import { comparable, numberIn, quote } from '../model/text.js';
import { formatInstant, type Instant } from '../model/time.js';
import { originOf, signCheckpoint } from '../store/audit/checkpoint.js';
import { rootOf } from '../store/audit/merkle.js';
import { type Baseline, packed, readBaselines } from '../store/baselines.js';
import { readRevisionAt } from '../store/model/revisions.js';
import { type Caller, Forbidden, requireScope } from './caller.js';
import { textProblems } from './free-text.js';
import type { Repository } from './repository.js';

/** Names a moment, by default now, and stores its figures. */
export async function createBaseline(
  repository: Repository,
  caller: Caller,
  request: { name: string; time?: Instant },
): Promise<Outcome<Baseline>> {
  requireScope(caller, 'GOVERN');
  if (caller.domain !== undefined)
    throw new Forbidden('A baseline covers every domain, so a caller who is tied to one cannot make it.');
  const { store, limits, findings } = repository;
  const problems = textProblems({ name: request.name }, limits, ['name']);
  if (problems.length > 0) return refused(problems);
  const name = request.name.trim();

  for (;;) {
    const { now } = await store.present();
    const { time = now } = request;
    if (time > now) return refused({ code: 'INVALID', message: 'That time is yet to come.', path: ['time'] });
    const { revision, model } = await store.snapshotAt(await readRevisionAt(store.database.reader, time));
    const coverage = await findings.coverage(model, time);
    const frozen = {
      figures: JSON.stringify(figuresOf(model, await findings.evidence(model, time), coverage)),
      gaps: JSON.stringify(coverage.gaps.map(recordedGap)),
    };
    const digest = hash('sha256', `${frozen.figures}\n${frozen.gaps}`, 'base64');
    const stored = packed(frozen);
    const outcome = await store.queue.submit<Outcome<Baseline> | undefined>({
      size: 1,
      async run(commit) {
        // A revision that was being committed as the time was read is dated before it.
        if ((await readRevisionAt(commit.reader, time)) !== revision) return undefined;
        const others = await readBaselines(commit.reader);
        if (others.some((other) => comparable(other.name) === comparable(name))) {
          const message = `There is a baseline ${quote(name)} already.`;
          return refused({ code: 'INVALID', message, path: ['name'] });
        }
        const number = others.length + 1;
        // The log gets no name, since it can never be edited.
        const details = { baseline: number, time: formatInstant(time), modelRevision: revision, digest };
        commit.audit.append({ kind: 'baseline', caller, details });
        const { size, hashes } = commit.audit.frontier;
        const origin = originOf(commit.head.repository);
        const checkpoint = signCheckpoint(origin, { size, rootHash: rootOf(hashes) }, store.keys);
        const createdBy = { id: caller.id, name: caller.name };
        const baseline = { number, name, time, revision, createdAt: commit.now, createdBy, checkpoint };
        await commit.insertBaseline(baseline, stored);
        return accepted(baseline);
      },
    });
    if (outcome) return outcome;
  }
}

/** Latest time first. */
export async function listBaselines({ store }: Repository, caller: Caller): Promise<Baseline[]> {
  requireScope(caller, 'READ');
  return readBaselines(store.database.reader);
}

export async function findBaseline(
  { store }: Repository,
  caller: Caller,
  id: string,
): Promise<Baseline | undefined> {
  requireScope(caller, 'READ');
  const number = numberIn(id);
  return number === undefined ? undefined : (await readBaselines(store.database.reader, number))[0];
}
