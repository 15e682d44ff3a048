import { randomUUID } from 'node:crypto';
import type { Instant } from '../../model/time.js';
import type { ConsentEvent } from '../../policy/consent.js';
import { committedEvent, type SourcedConsent } from '../../policy/consent-input.js';
import { isVoid } from '../../policy/erasure.js';
import type { Row } from '../database.js';
import type { Head } from '../head.js';
import { type ConsentSource, readConsent, type Subject, type SubjectConsent } from './subjects.js';
import { suppressionRow } from './suppressions.js';

/** The data subjects of one commit: read together, changed in memory in order, and written together. */
export class ConsentBook {
  readonly #source: ConsentSource;
  readonly #head: Head;
  readonly #now: Instant;
  readonly #known = new Map<string, SubjectConsent>();
  #newSubjects: Row[] = [];
  #newEvents: Row[] = [];
  #newSuppressions: Row[] = [];

  constructor(source: ConsentSource, head: Head, now: Instant) {
    this.#source = source;
    this.#head = head;
    this.#now = now;
  }

  /** Must come before any other use of these ids. */
  async load(ids: Iterable<string>): Promise<void> {
    const missing = [...new Set(ids)].filter((id) => !this.#known.has(id));
    const source = { ...this.#source, noSuppressions: this.#head.suppressions === 0 };
    for (const [position, consent] of (await readConsent(source, missing)).entries()) {
      this.#known.set(missing[position] ?? '', consent);
    }
  }

  held(id: string): Readonly<SubjectConsent> {
    return this.#loaded(id);
  }

  events(id: string): readonly ConsentEvent[] {
    return this.#loaded(id).events;
  }

  /** Gives a data subject their number and pseudonym, if they have none yet. */
  subject(id: string): Subject {
    const entry = this.#loaded(id);
    if (!entry.subject) {
      entry.subject = { number: ++this.#head.lastSubject, pseudonym: randomUUID() };
      this.#newSubjects.push({ id, ...entry.subject });
    }
    return entry.subject;
  }

  /** Whether they were erased, and their id has not been stored since. */
  isErased(id: string): boolean {
    const { subject, erasure } = this.#loaded(id);
    return erasure !== undefined && !subject;
  }

  /** Takes a withdrawal of someone erased, or a grant from before that, without storing their id. Undefined for any other input. */
  recordWithoutId(input: SourcedConsent): ConsentEvent | undefined {
    if (!this.isErased(input.dataSubject)) return undefined;
    const { events, erasure } = this.#loaded(input.dataSubject);
    const number = this.#head.lastConsentEvent + 1;
    const event = committedEvent(input, this.#now, number);
    if (event.kind === 'grant') return isVoid(event, erasure) ? event : undefined;
    const hash = this.#source.keys.suppressionHash(input.dataSubject);
    this.#newSuppressions.push(
      suppressionRow(hash, { ...event, kind: 'withdraw', number, statedAt: input.occurredAt }),
    );
    events.push(event);
    this.#head.lastConsentEvent = number;
    this.#head.suppressions++;
    return event;
  }

  /** Appends a valid input to its data subject's log. `auditIndex` is the entry that will tell of it. */
  record(input: SourcedConsent, auditIndex: number): ConsentEvent {
    const sequence = ++this.#head.lastConsentEvent;
    const event = committedEvent(input, this.#now, sequence);
    const { events, erasure } = this.#loaded(input.dataSubject);
    if (!isVoid(event, erasure)) events.push(event);
    this.#newEvents.push({
      sequence,
      subject: this.subject(input.dataSubject).number,
      kind: event.kind,
      purpose: event.purpose,
      dataProduct: event.dataProduct,
      occurredAt: event.occurredAt,
      expiresAt: event.expiresAt,
      atCommit: event.sequence !== undefined,
      statedAt: input.occurredAt,
      recordedAt: this.#now,
      source: input.source,
      evidence: input.evidence,
      auditIndex,
    });
    return event;
  }

  /** For going through more data subjects than should be kept in memory. */
  async readWithoutKeeping(ids: readonly string[]): Promise<SubjectConsent[]> {
    await this.flush();
    return readConsent({ ...this.#source, noSuppressions: this.#head.suppressions === 0 }, ids);
  }

  async flush(): Promise<void> {
    const { client, bulk } = this.#source;
    await bulk.insert(client, 'DataSubject', this.#newSubjects);
    await bulk.insert(client, 'ConsentEvent', this.#newEvents);
    await bulk.insert(client, 'Suppression', this.#newSuppressions);
    this.#newSuppressions = [];
    this.#newSubjects = [];
    this.#newEvents = [];
  }

  #loaded(id: string): SubjectConsent {
    const entry = this.#known.get(id);
    // Answering "no events" instead would read as "no objection".
    if (!entry) throw new Error('A data subject was used before their consent was loaded.');
    return entry;
  }
}
