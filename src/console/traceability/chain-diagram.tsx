import { type ReactNode, useMemo } from 'react';
import { Link } from 'wouter';
import { Diagram } from '../diagram/diagram.js';
import type { ChainFragment } from '../generated/operations.js';
import { hrefOf } from '../parts/address.js';
import { Panel } from '../parts/panel.js';
import { CHAIN_HEADS, chainOf } from './chain.js';

export function ChainDiagram({
  requirement,
  title,
}: {
  requirement: ChainFragment;
  title?: string;
}): ReactNode {
  const { id, name, level } = requirement;
  const drawing = useMemo(() => chainOf(requirement), [requirement]);
  return (
    <Panel title={title ?? <Link href={hrefOf('requirement', id)}>{name}</Link>}>
      {level ? (
        <Diagram label={`Trace diagram of ${name}`} drawing={drawing} heads={CHAIN_HEADS} />
      ) : (
        <p className="muted">It was rejected, so it is left out of coverage.</p>
      )}
    </Panel>
  );
}
