import Sqlite from 'better-sqlite3';
import type { SourcedConsent } from '../../policy/consent-input.js';

export interface StagedConsent extends SourcedConsent {
  line: number;
}

const POSTPONED_PER_READ = 1_000;

/**
 * Holds a checked file, and sorts it by data subject in little memory. It is a nameless SQLite database,
 * whatever the repository runs on: the system removes it even if the process is killed.
 */
export class Staging<Postponed> {
  readonly #database = new Sqlite('');
  readonly #add: Sqlite.Statement;
  readonly #postpone: Sqlite.Statement;
  readonly #doubt: Sqlite.Statement;

  constructor() {
    this.#database.exec(`PRAGMA temp_store = FILE; PRAGMA journal_mode = OFF; BEGIN;
      CREATE TABLE events (subject TEXT, line INTEGER, event TEXT);
      CREATE TABLE postponed (record TEXT);
      CREATE TABLE doubted (subject TEXT PRIMARY KEY) WITHOUT ROWID;`);
    this.#add = this.#database.prepare('INSERT INTO events VALUES (?, ?, ?)');
    this.#postpone = this.#database.prepare('INSERT INTO postponed VALUES (?)');
    this.#doubt = this.#database.prepare('INSERT OR IGNORE INTO doubted VALUES (?)');
  }

  add(line: number, event: SourcedConsent): void {
    const { kind, dataSubject, purpose, dataProduct, occurredAt, expiresAt, source, evidence } = event;
    const parts = [kind, dataSubject, line, purpose, dataProduct, occurredAt, expiresAt, source, evidence];
    this.#add.run(dataSubject, line, JSON.stringify(parts));
  }

  postpone(record: Postponed): void {
    this.#postpone.run(JSON.stringify(record));
  }

  *postponed(): Generator<Postponed[]> {
    const page = this.#database.prepare<[number, number], string>(
      'SELECT record FROM postponed WHERE rowid > ? ORDER BY rowid LIMIT ?',
    );
    for (let after = 0; ; after += POSTPONED_PER_READ) {
      const records = page.pluck().all(after, POSTPONED_PER_READ);
      if (records.length === 0) return;
      yield records.map((record) => JSON.parse(record));
    }
  }

  /** Marks a data subject whose grants `dropDoubtedGrants` takes out. */
  doubt(dataSubject: string): void {
    this.#doubt.run(dataSubject);
  }

  /** Returns how many. */
  dropDoubtedGrants(): number {
    return this.#database
      .prepare(`DELETE FROM events WHERE subject IN (SELECT subject FROM doubted) AND event ->> 0 = 'grant'`)
      .run().changes;
  }

  /** Chunks of about `size` events, as a list for each data subject in the file's order. None is in two chunks. */
  *chunks(size: number): Generator<Map<string, StagedConsent[]>> {
    const sorted = this.#database.prepare<[], string>('SELECT event FROM events ORDER BY subject, line');
    let [chunk, held] = [new Map<string, StagedConsent[]>(), 0];
    for (const text of sorted.pluck().iterate()) {
      const event = eventOf(text);
      if (!chunk.get(event.dataSubject)?.push(event)) {
        if (held >= size) {
          yield chunk;
          [chunk, held] = [new Map(), 0];
        }
        chunk.set(event.dataSubject, [event]);
      }
      held++;
    }
    if (held > 0) yield chunk;
  }

  close(): void {
    this.#database.close();
  }
}

function eventOf(text: string): StagedConsent {
  const [kind, dataSubject, line, purpose, dataProduct, occurredAt, expiresAt, source, evidence] =
    JSON.parse(text);
  return {
    kind,
    dataSubject,
    line,
    purpose: purpose ?? undefined,
    dataProduct: dataProduct ?? undefined,
    occurredAt: occurredAt ?? undefined,
    expiresAt: expiresAt ?? undefined,
    source: source ?? undefined,
    evidence: evidence ?? undefined,
  };
}
