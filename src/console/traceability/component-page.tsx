import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/use-query.js';
import { ComponentDocument, type ComponentQuery, type EndFragment } from '../generated/operations.js';
import { componentHref, hrefOf } from '../parts/address.js';
import { Facts } from '../parts/facts.js';
import { ItemPage } from '../parts/item-page.js';
import { Panel } from '../parts/panel.js';
import { Status } from '../parts/status.js';
import { Table } from '../parts/table.js';
import { LAYERS, LIFECYCLES } from '../words/looks.js';
import { number, words } from '../words/text.js';
import { COMPONENTS } from './section.js';
import { Traces } from './traces.js';

export function ComponentPage({ id }: { id: string }): ReactNode {
  const query = useQuery(ComponentDocument, { id });
  return (
    <ItemPage
      id={id}
      noun="Component"
      list={COMPONENTS}
      query={query}
      item={query.data?.model.component}
      aside={({ lifecycle }) => <Status pill {...LIFECYCLES[lifecycle]} />}
    >
      {(component) => (
        <>
          <Facts
            across
            of={{
              Type: component.__typename === 'Element' && component.type && words(component.type),
              Layer: component.layer ? LAYERS[component.layer].label : 'None',
              Domain: component.domain?.name ?? 'None',
              Id: <code>{id}</code>,
            }}
          />
          <Traces traces={component.traces} />
          <div className="columns two">
            <Relationships title="Incoming relationships" end="From" page={component.incoming} />
            <Relationships title="Outgoing relationships" end="To" page={component.outgoing} />
          </div>
        </>
      )}
    </ItemPage>
  );
}

interface Props {
  title: string;
  end: string;
  page: NonNullable<ComponentQuery['model']['component']>['outgoing'];
}

function Relationships({ title, end, page: { nodes, totalCount } }: Props): ReactNode {
  return (
    <Panel
      title={title}
      note={totalCount > nodes.length && `The first ${nodes.length} of ${number(totalCount)}`}
    >
      {nodes.length === 0 ? (
        <p className="muted">None.</p>
      ) : (
        <Table
          label={title}
          rows={nodes.toSorted(
            (a, b) => a.type.localeCompare(b.type) || a.other.name.localeCompare(b.other.name),
          )}
          keyOf={({ id }) => id}
          columns={[
            { head: end, cell: ({ other }) => <End end={other} /> },
            { head: 'Type', fit: 'tight', cell: ({ type }) => type },
          ]}
        />
      )}
    </Panel>
  );
}

function End({ end }: { end: EndFragment }): ReactNode {
  if (end.__typename === 'Relationship') return end.name;
  return (
    <Link href={end.__typename === 'Requirement' ? hrefOf('requirement', end.id) : componentHref(end)}>
      {end.name}
    </Link>
  );
}
