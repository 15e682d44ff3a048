import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/use-query.js';
import { MatrixDocument, type MatrixQuery } from '../generated/operations.js';
import { componentHref, hrefOf, useAddress } from '../parts/address.js';
import { coverageValues } from '../parts/filters.js';
import { Links } from '../parts/links.js';
import { Loaded } from '../parts/loaded.js';
import { Paged } from '../parts/paged.js';
import { Status } from '../parts/status.js';
import { type Column, Table } from '../parts/table.js';
import { CELLS, LAYERS, LEVELS, levelLook } from '../words/looks.js';
import { NoRequirements, RequirementFilters, TraceabilitySection } from './section.js';

type Row = MatrixQuery['model']['coverage']['matrix']['nodes'][number];

const COLUMNS: Column<Row>[] = [
  {
    head: 'Requirement',
    cell: ({ requirement, cells }) => (
      <>
        <Link href={hrefOf('requirement', requirement.id)}>{requirement.name}</Link>
        {requirement.level !== 'UNMAPPED' && cells.every(({ status }) => status === 'NOT_NEEDED') && (
          <small>Traced outside the four layers</small>
        )}
      </>
    ),
  },
  { head: 'Level', fit: 'tight', cell: ({ requirement }) => <Status {...levelLook(requirement.level)} /> },
  ...Object.entries(LAYERS).map(
    ([layer, { label }]): Column<Row> => ({
      head: label,
      fit: 'even',
      cell: ({ cells }) => <Cell cell={cells.find((cell) => cell.layer === layer)} />,
    }),
  ),
];

export function Matrix(): ReactNode {
  const address = useAddress();
  const variables = { ...coverageValues(address), level: address.oneOf('level', LEVELS) };
  const query = useQuery(MatrixDocument, variables, { keepPreviousData: true });
  return (
    <TraceabilitySection>
      <RequirementFilters />
      <Loaded query={query}>
        {({ model: { coverage } }) => (
          <Paged page={coverage.matrix} noun="requirement" empty={<NoRequirements />}>
            <div className="panel flush matrix">
              <Table
                label="Requirements by layer"
                rows={coverage.matrix.nodes}
                keyOf={({ requirement }) => requirement.id}
                columns={COLUMNS}
              />
            </div>
          </Paged>
        )}
      </Loaded>
    </TraceabilitySection>
  );
}

/** Where all is well, the components' names say so, and only what is wrong stands out. */
function Cell({ cell }: { cell: Row['cells'][number] | undefined }): ReactNode {
  const look = cell && CELLS[cell.status];
  if (!cell || !look)
    return (
      <span className="muted" title="Not needed">
        –<span className="unseen">Not needed</span>
      </span>
    );
  return (
    <div className={`cell ${look.tone}`}>
      {cell.status === 'COVERED' ? <span className="unseen">{look.label}</span> : <Status {...look} />}
      <Links<(typeof cell.components)[number]> items={cell.components} to={componentHref} most={3} stacked />
    </div>
  );
}
