import { hash } from 'node:crypto';
import type { ConsentEvent } from '../../policy/consent.js';
import { isVaguelyTimed, type StatedEvent, siftRepeats } from '../../policy/consent-repeats.js';
import { supersededAt } from '../../policy/consent-state.js';
import { sinceErasure } from '../../policy/erasure.js';
import type { Commit } from '../commit.js';
import type { Author } from '../tasks/events.js';
import { reviewTasksOfSubjects } from '../tasks/subject-changes.js';
import { readStatedEvents } from './history.js';
import type { StagedConsent } from './staging.js';

export interface ChunkResult {
  recorded: number;
  /** Already in the log, or twice in the file. */
  repeated: number;
  /** Left out, as what an erasure removed. */
  erased: number;
  /** The lines of withdrawals that were taken for repeats, but would matter if they were new. */
  doubtful: number[];
}

/** Records what is new among the events of some data subjects, under one audit entry. Its job must run alone. */
export async function importChunk(
  commit: Commit,
  caller: Author,
  chunk: ReadonlyMap<string, readonly StagedConsent[]>,
): Promise<ChunkResult> {
  const { consent, audit } = commit;
  const known = [...chunk.keys()].flatMap((id) => consent.held(id).subject?.number ?? []);
  const logs = await readStatedEvents(commit.transaction, commit.bulk, known);
  const result: ChunkResult = { recorded: 0, repeated: 0, erased: 0, doubtful: [] };
  const auditIndex = audit.frontier.size;
  const changed: string[] = [];
  const digested: unknown[] = [];
  let grants = 0;
  const note = (pseudonym: string | undefined, event: ConsentEvent): void => {
    digested.push([
      pseudonym,
      event.kind,
      event.purpose,
      event.dataProduct,
      event.occurredAt,
      event.expiresAt,
    ]);
    if (event.kind === 'grant') grants++;
  };

  for (const [id, sent] of chunk) {
    const { subject, erasure } = consent.held(id);
    const log = logs.get(subject?.number ?? 0) ?? [];
    const inputs = erasure ? sinceErasure(sent, erasure, log) : sent;
    const { fresh, repeats } = siftRepeats(inputs, log);
    result.erased += sent.length - inputs.length;
    result.repeated += inputs.length - fresh.length;
    result.recorded += fresh.length;

    if (consent.isErased(id) && fresh.every(({ kind }) => kind === 'withdraw')) {
      for (const event of fresh.flatMap((input) => consent.recordWithoutId(input) ?? []))
        note(undefined, event);
    } else if (fresh.length > 0) {
      for (const input of fresh) note(consent.subject(id).pseudonym, consent.record(input, auditIndex));
      changed.push(id);
    }
    if (repeats.size > 0) for (const line of doubtfulLines(commit, repeats, log)) result.doubtful.push(line);
  }

  if (digested.length === 0) return result;
  const digest = hash('sha256', JSON.stringify(digested), 'base64');
  const details = { event: 'import', grants, withdrawals: digested.length - grants, digest };
  audit.append({ kind: 'consent', caller, details });
  await reviewTasksOfSubjects(commit, caller, changed);
  return result;
}

function doubtfulLines(
  { snapshot }: Commit,
  repeats: ReadonlyMap<StagedConsent, StatedEvent>,
  log: readonly StatedEvent[],
): number[] {
  const vague = [...repeats].filter(([, event]) => event.kind === 'withdraw' && isVaguelyTimed(event));
  if (vague.length === 0) return [];
  const inFile = new Set(repeats.values());
  const others = log.filter((event) => !inFile.has(event));
  return vague
    .filter(([, event]) => supersededAt(snapshot.model, event, others) !== undefined)
    .map(([{ line }]) => line);
}
