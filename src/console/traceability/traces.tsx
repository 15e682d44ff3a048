import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { TraceLineFragment } from '../generated/operations.js';
import { componentHref, hrefOf } from '../parts/address.js';
import { Panel } from '../parts/panel.js';
import { Status } from '../parts/status.js';
import { type Column, Table } from '../parts/table.js';
import { levelLook, VERDICTS } from '../words/looks.js';

const COLUMNS: Column<TraceLineFragment>[] = [
  {
    head: 'Requirement',
    cell: ({ requirement }) => <Link href={hrefOf('requirement', requirement.id)}>{requirement.name}</Link>,
  },
  { head: 'Level', cell: ({ requirement }) => <Status {...levelLook(requirement.level)} /> },
  {
    head: 'Component',
    cell: ({ component, counts }) => (
      <>
        <Link href={componentHref(component)}>{component.name}</Link>{' '}
        {!counts && <Status label="Does not count" tone="warn" />}
      </>
    ),
  },
  {
    head: 'Predicate',
    cell: ({ predicate }) =>
      predicate ? (
        <Link href={hrefOf('predicate', predicate.id)}>{predicate.name}</Link>
      ) : (
        <span className="muted">None</span>
      ),
  },
  {
    head: 'Verdict',
    cell: ({ predicate }) => (predicate ? <Status {...VERDICTS[predicate.verdict.status]} /> : '–'),
  },
];

export function Traces({ traces }: { traces: readonly TraceLineFragment[] }): ReactNode {
  return (
    <Panel title="Traces">
      {traces.length === 0 ? (
        <p className="muted">No requirement is traced to it.</p>
      ) : (
        <Table
          label="Traces"
          rows={traces}
          keyOf={({ requirement, component, predicate }) =>
            JSON.stringify([requirement.id, component.id, predicate?.id])
          }
          columns={COLUMNS}
        />
      )}
    </Panel>
  );
}
