import type { ReactNode } from 'react';

/** Labelled values. Those that are absent are left out. */
export function Facts({ of, across }: { of: Record<string, ReactNode>; across?: boolean }): ReactNode {
  return (
    <dl className={across ? 'facts-across panel' : 'facts'}>
      {Object.entries(of).map(([label, value]) =>
        value ? (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ) : null,
      )}
    </dl>
  );
}
