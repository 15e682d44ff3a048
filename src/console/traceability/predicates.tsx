import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/use-query.js';
import { PredicatesDocument, type PredicatesQuery } from '../generated/operations.js';
import { hrefOf, useAddress } from '../parts/address.js';
import { Choice, optionsOf } from '../parts/choice.js';
import { Empty } from '../parts/empty.js';
import { Filters, Search } from '../parts/filters.js';
import { Loaded } from '../parts/loaded.js';
import { Paged } from '../parts/paged.js';
import { Status } from '../parts/status.js';
import { type Column, Table } from '../parts/table.js';
import { VERDICTS } from '../words/looks.js';
import { TraceabilitySection } from './section.js';

const COLUMNS: Column<PredicatesQuery['model']['predicates']['nodes'][number]>[] = [
  { head: 'Predicate', cell: ({ id, name }) => <Link href={hrefOf('predicate', id)}>{name}</Link> },
  { head: 'Verdict', fit: 'tight', cell: ({ verdict }) => <Status {...VERDICTS[verdict.status]} /> },
  { head: 'Formula', cell: ({ formula }) => <span className="muted">{formula ?? '–'}</span> },
];

export function Predicates(): ReactNode {
  const { get, oneOf } = useAddress();
  const variables = { search: get('search'), status: oneOf('verdict', VERDICTS), after: get('after') };
  const query = useQuery(PredicatesDocument, variables, { keepPreviousData: true });
  return (
    <TraceabilitySection>
      <Filters>
        <Search />
        <Choice name="verdict" label="Verdict" options={optionsOf(VERDICTS)} />
      </Filters>
      <Loaded query={query}>
        {({ model: { predicates } }) => (
          <Paged
            page={predicates}
            noun="predicate"
            empty={
              <Empty title="No predicates yet">
                A requirement is verified only once a predicate on one of its traces is proved.
              </Empty>
            }
          >
            <div className="panel flush">
              <Table label="Predicates" rows={predicates.nodes} keyOf={({ id }) => id} columns={COLUMNS} />
            </div>
          </Paged>
        )}
      </Loaded>
    </TraceabilitySection>
  );
}
