import { randomUUID } from 'node:crypto';
import type { ConsentEvent } from '../../policy/consent.js';
import { committedEvent, type SourcedConsent } from '../../policy/consent-input.js';
import type { LoggedEvent } from '../../policy/consent-repeats.js';
import { normalId } from '../../policy/data-subjects.js';
import { isVoid } from '../../policy/erasure.js';
import type { Row } from '../database.js';
import { rebuildIdIndex } from '../sqlite/scrub.js';
import type { Writing } from '../writing.js';
import { type Erased, eraseSubject } from './erase.js';
import { columnsOf } from './event-rows.js';
import { amendEvents, readLoggedEvents } from './history.js';
import { mainSpelling, readConsent, type Subject, type SubjectConsent } from './subjects.js';

/** The data subjects of one commit: read together, changed in memory in order, and written together. */
export class ConsentBook {
  readonly #writing: Writing;
  readonly #known = new Map<string, SubjectConsent>();
  /** By normal id, the other spellings that are loaded. */
  readonly #respelt = new Map<string, Set<string>>();
  #newSubjects: Row[] = [];
  #newEvents: Row[] = [];
  #newSuppressions: Row[] = [];

  constructor(writing: Writing) {
    this.#writing = writing;
  }

  /** Must come before any other use of these ids. */
  async load(ids: Iterable<string>): Promise<void> {
    // In order, so that neighbours share the pages of the index that lead to them.
    await this.reload([...new Set(ids)].filter((id) => !this.#known.has(id)).sort());
  }

  /** For when their rows were changed behind this book's back. */
  async reload(ids: readonly string[]): Promise<void> {
    for (const [position, consent] of (await this.readWithoutKeeping(ids)).entries()) {
      const id = ids[position] ?? '';
      const normal = normalId(id);
      this.#known.set(id, consent);
      if (normal !== id) this.#respelt.set(normal, (this.#respelt.get(normal) ?? new Set<string>()).add(id));
    }
  }

  held(id: string): Readonly<SubjectConsent> {
    return this.#loaded(id);
  }

  events(id: string): readonly ConsentEvent[] {
    return this.#loaded(id).events;
  }

  /** The row of this very spelling of an id, which is made if there is none. */
  spelling(id: string): Subject {
    const { spellings } = this.#loaded(id);
    const stored = spellings.find((spelling) => spelling.id === id);
    if (stored) return stored;
    const made = {
      id,
      number: ++this.#writing.head.lastSubject,
      pseudonym: mainSpelling(spellings)?.pseudonym ?? randomUUID(),
    };
    const normal = normalId(id);
    this.#newSubjects.push({ ...made, normalId: normal === id ? undefined : normal });
    for (const entry of this.#underEachSpelling(id)) entry.spellings.push(made);
    return made;
  }

  /** Gives a data subject their number and pseudonym, if they have none yet. */
  subject(id: string): Subject {
    return mainSpelling(this.#loaded(id).spellings) ?? this.spelling(id);
  }

  /** Whether they were erased, and their id has not been stored since. */
  isErased(id: string): boolean {
    const { spellings, erasure } = this.#loaded(id);
    return erasure !== undefined && spellings.length === 0;
  }

  /** Takes a withdrawal of someone erased, or a grant from before that, without storing their id. Undefined for any other input. */
  recordWithoutId(input: SourcedConsent): ConsentEvent | undefined {
    const id = input.dataSubject;
    if (!this.isErased(id)) return undefined;
    const number = this.#writing.head.lastConsentEvent + 1;
    const event = committedEvent(input, this.#writing.now, number);
    if (event.kind === 'grant') return isVoid(event, this.#loaded(id).erasure) ? event : undefined;
    this.#newSuppressions.push({
      ...columnsOf(event, number),
      subjectHash: this.#writing.keys.suppressionHash(normalId(id)),
    });
    this.#add(id, event);
    this.#writing.head.lastConsentEvent = number;
    this.#writing.head.suppressions++;
    return event;
  }

  /** Appends a valid input to its data subject's log. `auditIndex` is the entry that will tell of it. */
  record(input: SourcedConsent, auditIndex: number): ConsentEvent {
    const number = ++this.#writing.head.lastConsentEvent;
    const event = committedEvent(input, this.#writing.now, number);
    this.#add(input.dataSubject, event);
    this.#newEvents.push(
      Object.assign(columnsOf(event, number), {
        subject: this.subject(input.dataSubject).number,
        expiresAt: event.expiresAt,
        recordedAt: this.#writing.now,
        source: input.source,
        evidence: input.evidence,
        auditIndex,
      }),
    );
    return event;
  }

  /** For going through more data subjects than should be kept in memory. */
  async readWithoutKeeping(ids: readonly string[]): Promise<SubjectConsent[]> {
    if (ids.length === 0) return [];
    await this.flush();
    const { transaction: client, bulk, keys, head } = this.#writing;
    return readConsent({ client, bulk, keys, noSuppressions: head.suppressions === 0 }, ids);
  }

  // These four go straight to the tables, so their job must run alone.

  readLogs(subjects: readonly number[]): Promise<(subject: number) => LoggedEvent[]> {
    return readLoggedEvents(this.#writing, subjects);
  }

  amend(events: readonly LoggedEvent[], column: 'worstCaseAt' | 'replacedIn', value: number): Promise<void> {
    return amendEvents(this.#writing, events, column, value);
  }

  erase(id: string, spellings: readonly Subject[]): Promise<Erased> {
    return eraseSubject(this.#writing, id, spellings);
  }

  rebuildIdIndex(): Promise<void> {
    return rebuildIdIndex(this.#writing);
  }

  async flush(): Promise<void> {
    const { transaction: client, bulk } = this.#writing;
    await bulk.insert(client, 'DataSubject', this.#newSubjects);
    await bulk.insert(client, 'ConsentEvent', this.#newEvents);
    await bulk.insert(client, 'Suppression', this.#newSuppressions);
    this.#newSuppressions = [];
    this.#newSubjects = [];
    this.#newEvents = [];
  }

  #add(id: string, event: ConsentEvent): void {
    for (const { events, erasure } of this.#underEachSpelling(id))
      if (!isVoid(event, erasure)) events.push(event);
  }

  /** Jobs of one commit may spell one person's id differently, and each must see what the others did. */
  #underEachSpelling(id: string): SubjectConsent[] {
    if (this.#respelt.size === 0) return [this.#loaded(id)];
    const normal = normalId(id);
    return [normal, ...(this.#respelt.get(normal) ?? [])].flatMap((each) => this.#known.get(each) ?? []);
  }

  #loaded(id: string): SubjectConsent {
    const entry = this.#known.get(id);
    // Answering "no events" instead would read as "no objection".
    if (!entry) throw new Error('A data subject was used before their consent was loaded.');
    return entry;
  }
}
