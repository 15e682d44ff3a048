import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/use-query.js';
import { OwnGaps } from '../gaps/gap-list.js';
import { RequirementDocument, type RequirementQuery } from '../generated/operations.js';
import { Score } from '../overview/score.js';
import { hrefOf } from '../parts/address.js';
import { Facts } from '../parts/facts.js';
import { ItemPage } from '../parts/item-page.js';
import { Links } from '../parts/links.js';
import { Panel } from '../parts/panel.js';
import { Status } from '../parts/status.js';
import { levelLook, passLook } from '../words/looks.js';
import { words } from '../words/text.js';
import { MOST } from './chain.js';
import { ChainDiagram } from './chain-diagram.js';
import { TRACEABILITY } from './section.js';
import { Traces } from './traces.js';

export function RequirementPage({ id }: { id: string }): ReactNode {
  const query = useQuery(RequirementDocument, { id });
  return (
    <ItemPage
      id={id}
      noun="Requirement"
      list={TRACEABILITY}
      query={query}
      item={query.data?.model.requirement}
      aside={({ level }) => <Status pill {...levelLook(level)} />}
    >
      {(requirement) => (
        <>
          <ChainDiagram requirement={requirement} title="Trace" />
          <OwnGaps gaps={requirement.gaps} />
          <div className="columns wide-first">
            <Details requirement={requirement} />
            {requirement.score && (
              <Panel title="Score">
                <Score {...requirement.score} />
              </Panel>
            )}
          </div>
          {requirement.traces.length > MOST && <Traces traces={requirement.traces} />}
        </>
      )}
    </ItemPage>
  );
}

function Details({
  requirement,
}: {
  requirement: NonNullable<RequirementQuery['model']['requirement']>;
}): ReactNode {
  const { id, status, revision, modality, domain, needs, clauses, refines, refinedBy, scenarios } =
    requirement;
  const linked = (items: typeof refines): ReactNode =>
    items.length > 0 && <Links items={items} to={(item) => hrefOf('requirement', item.id)} />;
  return (
    <Panel title="Details">
      <Facts
        of={{
          Id: <code>{id}</code>,
          Status: `${words(status)}, revision ${revision}`,
          Modality: modality && words(modality),
          Domain: domain?.name,
          'Needs layers': needs.map(words).join(', '),
          Clauses: clauses.length > 0 && (
            <Links items={clauses} to={(item) => hrefOf('clause', item.id)} most={Infinity} stacked />
          ),
          Refines: linked(refines),
          'Refined by': linked(refinedBy),
          Scenarios:
            scenarios.length === 0
              ? 'None'
              : scenarios.map((scenario) => (
                  <p key={scenario.id}>
                    <Status {...passLook(scenario.passed)} />{' '}
                    <Link href={hrefOf('scenario', scenario.id)}>{scenario.name}</Link>
                  </p>
                )),
        }}
      />
    </Panel>
  );
}
