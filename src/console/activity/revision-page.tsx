import type { ReactNode } from 'react';
import { useQuery } from '../api/use-query.js';
import { RevisionDocument, RevisionImpactDocument } from '../generated/operations.js';
import { Impact } from '../import/impact.js';
import { useAddress } from '../parts/address.js';
import { Empty } from '../parts/empty.js';
import { Loaded } from '../parts/loaded.js';
import { Page } from '../parts/page.js';
import { Pager } from '../parts/paged.js';
import { Panel } from '../parts/panel.js';
import { Change } from './change.js';
import { describeCounts } from './counts.js';
import { REVISIONS } from './section.js';

export function RevisionPage({ id }: { id: string }): ReactNode {
  const valid = /^[1-9]\d{0,8}$/.test(id);
  return (
    <Page
      title={`Revision ${id}`}
      lead="What it changed, and what that does as of now."
      within={{ ...REVISIONS, noun: 'Revision' }}
    >
      {valid ? (
        <Revision number={Number(id)} />
      ) : (
        <Empty title="No such revision">Revisions are numbered from 1.</Empty>
      )}
    </Page>
  );
}

function Revision({ number }: { number: number }): ReactNode {
  const between = { number, before: number - 1 };
  const query = useQuery(RevisionDocument, { ...between, after: useAddress().get('after') });
  const impact = useQuery(RevisionImpactDocument, between, { revalidateOnFocus: false });
  return (
    <Loaded query={query}>
      {({ modelDiff: { counts, changes } }) => (
        <>
          <Panel title="Changes" note={describeCounts(counts)}>
            <ul className="lines">
              {changes.nodes.map((change) => (
                <li key={`${change.kind}:${change.id}`}>
                  <Change {...change} />
                </li>
              ))}
            </ul>
          </Panel>
          {changes.totalCount > changes.nodes.length && (
            <Pager page={changes} nouns={['change', 'changes']} />
          )}
          <Loaded query={impact}>{({ modelDiff }) => <Impact impact={modelDiff.impact} />}</Loaded>
        </>
      )}
    </Loaded>
  );
}
