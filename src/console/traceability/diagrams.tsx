import type { ReactNode } from 'react';
import { useQuery } from '../api/use-query.js';
import { DiagramsDocument } from '../generated/operations.js';
import { useAddress } from '../parts/address.js';
import { coverageValues } from '../parts/filters.js';
import { Loaded } from '../parts/loaded.js';
import { Paged } from '../parts/paged.js';
import { LEVELS } from '../words/looks.js';
import { ChainDiagram } from './chain-diagram.js';
import { NoRequirements, RequirementFilters, TraceabilitySection } from './section.js';

export function Diagrams(): ReactNode {
  const address = useAddress();
  const variables = { ...coverageValues(address), level: address.oneOf('level', LEVELS) };
  const query = useQuery(DiagramsDocument, variables, { keepPreviousData: true });
  return (
    <TraceabilitySection>
      <RequirementFilters />
      <Loaded query={query}>
        {({ model: { requirements } }) => (
          <Paged page={requirements} noun="requirement" empty={<NoRequirements />}>
            {requirements.nodes.map((requirement) => (
              <ChainDiagram key={requirement.id} requirement={requirement} />
            ))}
          </Paged>
        )}
      </Loaded>
    </TraceabilitySection>
  );
}
