import type { ReactNode } from 'react';
import type { Tone } from './status.js';

/** A picture of a figure that stands beside it in words. */
export function Meter({ percent, tone }: { percent: number; tone?: Tone }): ReactNode {
  return (
    <span className={`meter ${tone ?? ''}`} aria-hidden="true">
      <span style={{ width: `${percent}%` }} />
    </span>
  );
}
