import { type ReactNode, useMemo } from 'react';
import { Diagram } from '../diagram/diagram.js';
import type { Drawing } from '../diagram/layout.js';
import type { ProductQuery } from '../generated/operations.js';
import { hrefOf } from '../parts/address.js';
import { Panel } from '../parts/panel.js';
import { count } from '../words/text.js';

type Product = NonNullable<ProductQuery['model']['dataProduct']>;

export function Lineage({ product }: { product: Product }): ReactNode {
  const drawing = useMemo(() => lineageOf(product), [product]);
  const hidden = product.upstream.totalCount + product.downstream.totalCount + 1 - drawing.boxes.length;
  if (drawing.boxes.length === 1) {
    return (
      <Panel title="Lineage">
        <p className="muted">It is derived from no other product, and none from it.</p>
      </Panel>
    );
  }
  return (
    <Panel
      title="Lineage"
      note={`Data flows from left to right.${hidden > 0 ? ` The nearest are drawn, which leaves out ${count(hidden, 'product')}.` : ''}`}
    >
      <Diagram label={`Lineage of ${product.name}`} drawing={drawing} />
    </Panel>
  );
}

function lineageOf(product: Product): Drawing {
  const productsIn = ({ nodes }: Product['upstream']) =>
    nodes.flatMap(({ item }) => (item.__typename === 'DataProduct' ? item : []));
  const all = [...productsIn(product.upstream).toReversed(), product, ...productsIn(product.downstream)];
  return {
    boxes: all.map(({ id, name, domain, anonymised }) => ({
      key: id,
      title: name,
      caption: `${domain?.name ?? 'No owner'}${anonymised ? ', anonymised' : ''}`,
      ...(id === product.id ? { kind: 'focus' } : { href: hrefOf('product', id) }),
    })),
    arrows: all.flatMap(({ id, derivedFrom }) => derivedFrom.map((source) => ({ from: source.id, to: id }))),
  };
}
