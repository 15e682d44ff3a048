import type { ReactNode } from 'react';
import type { PartsFragment, ScoreBand } from '../generated/operations.js';
import { Meter } from '../parts/meter.js';
import { figure, words } from '../words/text.js';

const PARTS = ['verification', 'scenarios', 'compliance', 'implementation'] as const;

export function Score({
  value,
  band,
  parts,
}: {
  value: number;
  band: ScoreBand;
  parts: PartsFragment;
}): ReactNode {
  return (
    <>
      <p className="headline">
        <strong>{figure(value)}</strong> of 100, {words(band).toLowerCase()}
      </p>
      <ul className="bars">
        {PARTS.map((part) => (
          <li key={part}>
            <span>{words(part)}</span>
            <Meter percent={parts[part] ?? 0} />
            <span>{parts[part] === null ? 'n/a' : figure(parts[part])}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
