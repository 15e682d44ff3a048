import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useQuery } from '../api/use-query.js';
import { GapsDocument } from '../generated/operations.js';
import { hrefOf, useAddress } from '../parts/address.js';
import { Choice, optionsOf } from '../parts/choice.js';
import { Empty } from '../parts/empty.js';
import { CoverageFilters, coverageValues, Filters } from '../parts/filters.js';
import { Links } from '../parts/links.js';
import { Loaded } from '../parts/loaded.js';
import { Notice } from '../parts/notice.js';
import { Page } from '../parts/page.js';
import { Paged } from '../parts/paged.js';
import { SEVERITIES } from '../words/looks.js';
import { GapList } from './gap-list.js';
import { GAP_KINDS } from './kinds.js';

const STATUSES = { open: { label: 'Open' }, waived: { label: 'Waived' } };

export function Gaps(): ReactNode {
  const address = useAddress();
  const status = address.oneOf('status', STATUSES);
  const variables = {
    ...coverageValues(address),
    kinds: address.oneOf('kind', GAP_KINDS),
    severity: address.oneOf('severity', SEVERITIES),
    waived: status && status === 'waived',
  };
  const query = useQuery(GapsDocument, variables, { keepPreviousData: true });
  const unanalysed = query.data?.model.unanalysedRules ?? [];
  return (
    <Page title="Gaps" lead="What is missing or wrong, worst first.">
      <Filters>
        <CoverageFilters />
        <Choice name="kind" label="Kind" options={optionsOf(GAP_KINDS)} />
        <Choice name="severity" label="Severity" options={optionsOf(SEVERITIES)} />
        <Choice name="status" label="Status" options={optionsOf(STATUSES)} />
      </Filters>
      {unanalysed.length > 0 && (
        <Notice tone="warn">
          These rules were too costly to analyse, so they may have gaps that are not listed:{' '}
          <Links items={unanalysed} to={({ id }) => hrefOf('rule', id)} />.
        </Notice>
      )}
      <Loaded query={query}>
        {({ model: { coverage } }) => (
          <Paged
            page={coverage.gaps}
            noun="gap"
            empty={<Empty icon={CircleCheck} title="No gaps were found" />}
          >
            <div className="panel flush">
              <GapList gaps={coverage.gaps.nodes} />
            </div>
          </Paged>
        )}
      </Loaded>
    </Page>
  );
}
