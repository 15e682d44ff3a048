import type { ReactNode } from 'react';
import { useQuery } from '../api/use-query.js';
import { WitnessLine } from '../decide/witness.js';
import { OwnGaps } from '../gaps/gap-list.js';
import { PredicateDocument } from '../generated/operations.js';
import { Facts } from '../parts/facts.js';
import { ItemPage } from '../parts/item-page.js';
import { Panel } from '../parts/panel.js';
import { Status } from '../parts/status.js';
import { conditionFacts } from '../words/conditions.js';
import { VERDICTS } from '../words/looks.js';
import { count, words } from '../words/text.js';
import { Counterexample } from './counterexample.js';
import { PREDICATES } from './section.js';
import { Traces } from './traces.js';

export function PredicatePage({ id }: { id: string }): ReactNode {
  const query = useQuery(PredicateDocument, { id });
  return (
    <ItemPage
      id={id}
      noun="Predicate"
      list={PREDICATES}
      query={query}
      item={query.data?.model.predicate}
      aside={({ verdict }) => <Status pill {...VERDICTS[verdict.status]} />}
    >
      {({ formula, check, never, possible, verdict, traces, gaps }) => (
        <>
          <div className="columns two">
            <Panel title="Statement">
              <Facts
                of={{
                  Formula: formula,
                  Property: check && words(check),
                  Asserts:
                    (never && 'No such request can be permitted, now or later') ||
                    (possible && 'Some such request can be permitted now'),
                  ...(never && conditionFacts(never)),
                  ...(possible && conditionFacts(possible)),
                  Id: <code>{id}</code>,
                }}
              />
            </Panel>
            <Panel
              title="Verdict"
              note={
                verdict.exploration &&
                `${count(verdict.exploration.states, 'state')} and ${count(verdict.exploration.transitions, 'transition')} explored`
              }
            >
              <div className="stack">
                <Counterexample verdict={verdict} />
                {verdict.witness && <WitnessLine witness={verdict.witness} />}
              </div>
            </Panel>
          </div>
          <OwnGaps gaps={gaps} />
          <Traces traces={traces} />
        </>
      )}
    </ItemPage>
  );
}
