export type FindingKind =
  'EDITED' | 'MISSING' | 'REORDERED' | 'UNREADABLE' | 'TRUNCATED' | 'REWRITTEN' | 'UNSIGNED';

/** Something wrong with a log. `first` and `last` bound the entries at fault, where they can be told. */
export interface LogFinding {
  kind: FindingKind;
  first?: number;
  last?: number;
  message: string;
}

const MOST_LISTED = 100;

/** Lists the first findings and counts the rest, so that a ruined log takes no more memory than a sound one. */
export class LogFindings {
  readonly listed: LogFinding[] = [];
  unlisted = 0;

  add(finding: LogFinding): void {
    if (this.listed.length < MOST_LISTED) this.listed.push(finding);
    else this.unlisted++;
  }

  addAbout(index: number, kind: FindingKind, predicate: string): void {
    this.add({ kind, first: index, last: index, message: `Entry ${index} ${predicate}` });
  }

  addMissing(first: number, last: number): void {
    const which = first === last ? `Entry ${first} is` : `Entries ${first} to ${last} are`;
    if (first <= last) this.add({ kind: 'MISSING', first, last, message: `${which} missing.` });
  }

  /** Takes back the report that an entry is missing, now that it has turned up. Tells whether there was one. */
  retractMissing(index: number): boolean {
    const position = this.listed.findIndex(
      ({ kind, first = 0, last = 0 }) => kind === 'MISSING' && first <= index && index <= last,
    );
    if (position < 0) return false;
    for (const { first = index, last = index } of this.listed.splice(position, 1)) {
      this.addMissing(first, index - 1);
      this.addMissing(index + 1, last);
    }
    return true;
  }
}
