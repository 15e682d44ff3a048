import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/use-query.js';
import { WitnessLine } from '../decide/witness.js';
import { GapDocument, type GapQuery, PredicateDocument } from '../generated/operations.js';
import { hrefOf } from '../parts/address.js';
import { Facts } from '../parts/facts.js';
import { ItemPage } from '../parts/item-page.js';
import { Links } from '../parts/links.js';
import { Loaded } from '../parts/loaded.js';
import { Panel } from '../parts/panel.js';
import { Status } from '../parts/status.js';
import { Counterexample } from '../traceability/counterexample.js';
import { gapLook } from '../words/looks.js';
import { names, words } from '../words/text.js';
import { GAP_KINDS, subjectHref } from './kinds.js';
import { WaiverPanel } from './waiver-panel.js';

export function GapPage({ id }: { id: string }): ReactNode {
  const query = useQuery(GapDocument, { id });
  const model = query.data?.model;
  return (
    <ItemPage
      id={id}
      noun="Gap"
      list={{ href: '/gaps', label: 'Gaps' }}
      query={query}
      item={model?.coverage.gap}
      aside={(gap) => <Status pill {...gapLook(gap)} />}
    >
      {(gap) => (
        <div className="columns wide-first">
          <div className="stack">
            <Cause gap={gap} />
            {gap.example && (
              <Panel title="Counterexample">
                <WitnessLine witness={gap.example} />
              </Panel>
            )}
            {gap.kind === 'PREDICATE_VIOLATED' && !gap.example && <BreakingRun predicate={gap.subjectId} />}
          </div>
          <WaiverPanel gap={gap} revision={model?.revision} />
        </div>
      )}
    </ItemPage>
  );
}

function Cause({ gap }: { gap: NonNullable<GapQuery['model']['coverage']['gap']> }): ReactNode {
  const { label, subject } = GAP_KINDS[gap.kind];
  return (
    <Panel title={label}>
      <Facts
        of={{
          Cause: gap.message,
          Remedy: gap.remedy,
          [words(subject)]: <Link href={subjectHref(gap.kind, gap.subjectId)}>{gap.subjectName}</Link>,
          'Other rules': gap.otherRules.length > 0 && (
            <Links items={gap.otherRules} to={({ id }) => hrefOf('rule', id)} />
          ),
          Domains: names(gap.domains),
          Layers: gap.layers.map(words).join(', '),
          Regulations: names(gap.regulations),
          Id: <code>{gap.id}</code>,
        }}
      />
    </Panel>
  );
}

function BreakingRun({ predicate }: { predicate: string }): ReactNode {
  const query = useQuery(PredicateDocument, { id: predicate });
  return (
    <Panel title="Counterexample">
      <Loaded query={query}>
        {({ model }) => model.predicate && <Counterexample verdict={model.predicate.verdict} />}
      </Loaded>
    </Panel>
  );
}
