import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ShareFragment } from '../generated/operations.js';
import { href } from '../parts/address.js';
import { Meter } from '../parts/meter.js';
import { Table } from '../parts/table.js';
import { useFew } from '../parts/use-few.js';
import { count, figure, number, words } from '../words/text.js';

const AT_FIRST = 8;

interface Props {
  filter: 'domain' | 'layer' | 'regulation';
  shares: readonly { id: string; name: string; coverage: ShareFragment }[];
}

const gapsOf = ({ gapCounts }: ShareFragment): number => gapCounts.error + gapCounts.warning;

/** Coverage by domain, layer or regulation. Of a long list, those with the most gaps come first. */
export function Shares({ filter, shares }: Props): ReactNode {
  const ordered =
    shares.length > AT_FIRST ? shares.toSorted((a, b) => gapsOf(b.coverage) - gapsOf(a.coverage)) : shares;
  const [shown, more] = useFew(ordered, AT_FIRST);
  if (shares.length === 0) return <p className="shares muted">The model has no {filter}s.</p>;
  return (
    <div className="shares">
      <Table
        label={`Coverage by ${filter}`}
        rows={shown}
        keyOf={({ id }) => id}
        columns={[
          {
            head: words(filter),
            cell: ({ id, name }) => <Link href={href('/traceability', { [filter]: id })}>{name}</Link>,
          },
          {
            head: 'Score',
            cell: ({ coverage: { score, requirementCount } }) =>
              requirementCount > 0 ? (
                <span className="metered">
                  <Meter percent={score} /> {figure(score)}
                </span>
              ) : (
                <span className="muted">No requirements</span>
              ),
          },
          {
            head: 'Verified',
            fit: 'figure',
            cell: ({ coverage: { levelCounts, requirementCount } }) =>
              requirementCount > 0 ? `${number(levelCounts.verified)} of ${number(requirementCount)}` : '–',
          },
          {
            head: 'Gaps',
            fit: 'figure',
            cell: ({ id, name, coverage }) =>
              gapsOf(coverage) === 0 ? (
                '0'
              ) : (
                <Link
                  href={href('/gaps', { [filter]: id, status: 'open' })}
                  aria-label={`${count(gapsOf(coverage), 'gap')} in ${name}`}
                >
                  {number(gapsOf(coverage))}
                </Link>
              ),
          },
        ]}
      />
      {more}
    </div>
  );
}
