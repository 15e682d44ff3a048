import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CoverageLevel, OverviewQuery } from '../generated/operations.js';
import { href } from '../parts/address.js';
import { Meter } from '../parts/meter.js';
import { Panel } from '../parts/panel.js';
import { Status } from '../parts/status.js';
import { LEVELS } from '../words/looks.js';
import { number } from '../words/text.js';

export function Levels({ coverage }: Pick<OverviewQuery['model'], 'coverage'>): ReactNode {
  const { requirementCount, levelCounts } = coverage;
  return (
    <Panel title="Requirements">
      <p className="headline">
        <strong>{number(levelCounts.verified)}</strong> of {number(requirementCount)} verified
      </p>
      <ul className="bars">
        {Object.entries(LEVELS).map(([level, look]) => {
          const atLevel = levelCounts[level.toLowerCase() as Lowercase<CoverageLevel>];
          return (
            <li key={level}>
              <Link href={href('/traceability', { level })}>
                <Status {...look} />
              </Link>
              <Meter percent={(100 * atLevel) / (requirementCount || 1)} tone={look.tone} />
              <span>{number(atLevel)}</span>
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
