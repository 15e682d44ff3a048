import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/use-query.js';
import { RevisionsDocument, type RevisionsQuery } from '../generated/operations.js';
import { hrefOf, useAddress } from '../parts/address.js';
import { Empty } from '../parts/empty.js';
import { Loaded } from '../parts/loaded.js';
import { Paged } from '../parts/paged.js';
import { Status } from '../parts/status.js';
import { type Column, Table } from '../parts/table.js';
import { moment } from '../words/time.js';
import { describeCounts } from './counts.js';
import { ActivitySection } from './section.js';

const COLUMNS: Column<RevisionsQuery['revisions']['nodes'][number]>[] = [
  {
    head: 'Revision',
    fit: 'tight',
    cell: ({ number }) => <Link href={hrefOf('revision', number)}>Revision {number}</Link>,
  },
  {
    head: 'Change',
    cell: ({ message, forced, diff }) => (
      <>
        {message ?? 'No message'} {forced && <Status label="Forced" tone="warn" />}
        <small>{describeCounts(diff.counts)}</small>
      </>
    ),
  },
  { head: 'Author', fit: 'even', cell: ({ author }) => author },
  { head: 'Time', fit: 'tight', cell: ({ committedAt }) => moment(committedAt) },
];

export function Revisions(): ReactNode {
  const query = useQuery(RevisionsDocument, { after: useAddress().get('after') });
  return (
    <ActivitySection needs="READ">
      <Loaded query={query}>
        {({ revisions }) => (
          <Paged
            page={revisions}
            noun="revision"
            empty={
              <Empty title="No revisions yet">
                The first <Link href="/import">import</Link> makes revision 1.
              </Empty>
            }
          >
            <div className="panel flush">
              <Table
                label="Revisions"
                rows={revisions.nodes}
                keyOf={({ number }) => number}
                columns={COLUMNS}
              />
            </div>
          </Paged>
        )}
      </Loaded>
    </ActivitySection>
  );
}
