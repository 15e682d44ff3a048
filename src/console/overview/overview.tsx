import { CircleCheck, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/use-query.js';
import { GapList } from '../gaps/gap-list.js';
import { OverviewDocument, type OverviewQuery } from '../generated/operations.js';
import { Empty } from '../parts/empty.js';
import { Loaded } from '../parts/loaded.js';
import { Page } from '../parts/page.js';
import { Panel } from '../parts/panel.js';
import { LAYERS } from '../words/looks.js';
import { count, number } from '../words/text.js';
import { Levels } from './levels.js';
import { Score } from './score.js';
import { Shares } from './shares.js';
import { Trend } from './trend.js';

type Coverage = OverviewQuery['model']['coverage'];

export function Overview(): ReactNode {
  const query = useQuery(OverviewDocument, {});
  const revision = query.data?.model.revision;
  return (
    <Page
      title="Overview"
      lead={`How far the requirements are traced and proved${revision ? `, at revision\u00a0${revision}` : ''}.`}
      aside={
        <Link className="button" href="/reports">
          <FileText /> Board pack and reports
        </Link>
      }
    >
      <Loaded query={query}>
        {({ model }) =>
          model.revision > 0 ? (
            <Summary coverage={model.coverage} />
          ) : (
            <Empty title="The repository is empty">
              <Link href="/import">Import a model</Link> to begin, or start the server with{' '}
              <code>--demo</code> for the example bank.
            </Empty>
          )
        }
      </Loaded>
    </Page>
  );
}

function Summary({ coverage }: { coverage: Coverage }): ReactNode {
  const { gaps, gapCounts, byDomain, byLayer, byRegulation } = coverage;
  return (
    <>
      <div className="columns three">
        <Panel title="Score">
          {coverage.requirementCount > 0 ? (
            <Score value={coverage.score} band={coverage.band} parts={coverage.parts} />
          ) : (
            <Empty title="Nothing to score">The model has no requirements yet.</Empty>
          )}
        </Panel>
        <Levels coverage={coverage} />
        <Trend />
      </div>
      <div className="columns two">
        <Panel
          title="Worst gaps"
          note={`${count(gapCounts.error, 'error')}, ${count(gapCounts.warning, 'warning')}, ${number(gapCounts.waived)} waived`}
          aside={<Link href="/gaps">All gaps</Link>}
        >
          {gaps.totalCount > 0 ? (
            <GapList gaps={gaps.nodes} />
          ) : (
            <Empty icon={CircleCheck} title="No open gaps" />
          )}
        </Panel>
        <Panel title="Coverage">
          <Shares filter="domain" shares={byDomain} />
          <Shares
            filter="layer"
            shares={byLayer.map(({ kind, coverage }) => ({ id: kind, name: LAYERS[kind].label, coverage }))}
          />
          <Shares filter="regulation" shares={byRegulation} />
        </Panel>
      </div>
    </>
  );
}
