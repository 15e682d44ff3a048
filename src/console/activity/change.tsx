import { CircleMinus, CirclePlus, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RevisionQuery } from '../generated/operations.js';
import { type Look, Status } from '../parts/status.js';
import { Table } from '../parts/table.js';
import { words } from '../words/text.js';

const ADDED: Look = { label: 'Added', tone: 'info', icon: CirclePlus };
const CHANGED: Look = { label: 'Changed', tone: 'plain', icon: Pencil };
const DELETED: Look = { label: 'Deleted', tone: 'warn', icon: CircleMinus };

/** One entity, which opens to the keys that differ. */
export function Change({
  kind,
  id,
  before,
  after,
}: NonNullable<RevisionQuery['revision']>['diff']['changes']['nodes'][number]): ReactNode {
  const [was, is] = [textsOf(before), textsOf(after)];
  const keys = [...new Set([...was.keys(), ...is.keys()])].filter((key) => was.get(key) !== is.get(key));
  return (
    <details>
      <summary className="change">
        <Status {...(before ? (after ? CHANGED : DELETED) : ADDED)} />{' '}
        <span className="muted">{words(kind)}</span> {is.get('name') ?? was.get('name') ?? id}
      </summary>
      <Table
        label={`What changed in ${words(kind).toLowerCase()} ${id}`}
        rows={keys}
        keyOf={(key) => key}
        columns={[
          { head: 'Key', fit: 'tight', cell: (key) => key },
          ...(before ? [{ head: 'Before', cell: (key: string) => <pre>{was.get(key) ?? '–'}</pre> }] : []),
          ...(after ? [{ head: 'After', cell: (key: string) => <pre>{is.get(key) ?? '–'}</pre> }] : []),
        ]}
      />
    </details>
  );
}

function textsOf(entity: unknown): Map<string, string> {
  return new Map(
    Object.entries(entity ?? {}).map(([key, value]) => [
      key,
      typeof value === 'string' ? value : JSON.stringify(value, null, 2),
    ]),
  );
}
