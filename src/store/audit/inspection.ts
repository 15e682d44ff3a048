import type { LogFindings } from './findings.js';
import { extend, type Frontier, type Hash, isHash, nodeHash, rootOf } from './merkle.js';
import { isCount } from './proofs.js';

/** An entry as it was found, which may be anything. */
export interface FoundEntry {
  index: number;
  leaf: string;
  hashes: string;
}

/** Checks the entries of a log one by one, and remembers one hash for each height of the tree. */
export class Inspection {
  /** Grown from the leaves alone: checkpoints are compared with this, never with a stored hash. */
  readonly #tree: Frontier = { size: 0, hashes: [] };
  /** The latest stored hash at each height that gave no cause for doubt, and the entry that it ends with. */
  readonly #trusted: { last: number; hash: Hash }[] = [];
  readonly #roots: Map<number, Hash | undefined>;
  readonly #findings: LogFindings;
  #next = 0;

  /** `sizes` are those whose roots will be asked for. */
  constructor(findings: LogFindings, sizes: readonly number[]) {
    this.#findings = findings;
    this.#roots = new Map(sizes.map((size) => [size, size === 0 ? rootOf([]) : undefined]));
  }

  /** One more than the highest index met. */
  get next(): number {
    return this.#next;
  }

  /** The number of entries met, and the root over them. */
  get head(): { size: number; rootHash: Hash } {
    return { size: this.#tree.size, rootHash: rootOf(this.#tree.hashes) };
  }

  rootAt(size: number): Hash | undefined {
    return this.#roots.get(size);
  }

  /** Tells whether the entry is whole and in its place. */
  inspect({ index: stated, leaf, hashes }: FoundEntry): boolean {
    const grown = extend(this.#tree, leaf);
    if (this.#roots.has(this.#tree.size)) this.#roots.set(this.#tree.size, rootOf(this.#tree.hashes));
    const written = Number(/^\{"index":(\d+),/.exec(leaf)?.[1]);
    const stored = hashes.split(' ');
    const isWhole = stored[0] === grown[0];
    // A wrong number on the very entry that is due must not make all that follow seem out of order.
    const index = !isCount(stated) || (isWhole && written === this.#next) ? this.#next : stated;
    if (!this.#takePlace(index)) return false;

    if (isCount(written) && written !== index)
      this.#findings.addAbout(index, 'REORDERED', `holds what was written as entry ${written}.`);
    else if (!isWhole) this.#findings.addAbout(index, 'EDITED', 'does not match its hash: one was edited.');
    else if (written !== index) this.#findings.addAbout(index, 'EDITED', 'is not an audit entry.');
    else if (stated !== index)
      this.#findings.addAbout(index, 'EDITED', `is stored under the index ${stated}.`);
    else return this.#checkSubtrees(index, stored, grown.join(' ') === hashes);
    return false;
  }

  #takePlace(index: number): boolean {
    if (index < this.#next) {
      const wasMissed = this.#findings.retractMissing(index);
      const where = `after entry ${this.#next - 1}.`;
      this.#findings.addAbout(index, 'REORDERED', wasMissed ? `comes ${where}` : `comes again ${where}`);
      return false;
    }
    this.#findings.addMissing(this.#next, index - 1);
    this.#next = index + 1;
    return true;
  }

  /** Checks each stored hash against its two stored halves, so that one fault is named once, where it is. */
  #checkSubtrees(index: number, stored: readonly string[], agreesWithLeaves: boolean): boolean {
    let heights = 1;
    while ((index + 1) % 2 ** heights === 0) heights++;
    if (stored.length !== heights || !(agreesWithLeaves || stored.every(isHash))) {
      this.#findings.addAbout(index, 'EDITED', 'has malformed hashes stored with it.');
      return false;
    }
    for (const [height, hash] of stored.entries()) {
      const left = this.#trusted[height];
      const parent = stored[height + 1];
      this.#trusted[height] = { last: index, hash };
      if (agreesWithLeaves || !parent || left?.last !== index - 2 ** height) continue;
      if (nodeHash(left.hash, hash) === parent) continue;
      const first = index + 1 - 2 ** (height + 1);
      const message = `Entries ${first} to ${index} do not match the hash over them, which is stored with entry ${index}: it was edited, or one of them was together with its hashes.`;
      this.#findings.add({ kind: 'EDITED', first, last: index, message });
      return false;
    }
    return true;
  }
}
