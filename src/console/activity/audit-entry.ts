import type { AuditLogQuery } from '../generated/operations.js';
import { words } from '../words/text.js';

/** An entry in one line. */
export function describeEntry(entry: AuditLogQuery['auditLog']['nodes'][number]): string {
  const { kind, actor, dataProduct, purpose, modelRevision } = entry;
  const { event, token } = entry.content as { event?: unknown; token?: { name?: string } };
  const happened = words(typeof event === 'string' ? event : kind);
  if (kind === 'REVISION') return `Revision ${modelRevision} of the model`;
  if (kind === 'ERASURE') return 'A data subject was erased';
  if (kind === 'TOKEN') return `${happened} the token “${token?.name}”`;
  if (kind === 'CONSENT')
    return `${happened} for ${purpose ?? 'every purpose'}${dataProduct ? `, in ${dataProduct}` : ''}`;
  return actor ? `${actor}: ${dataProduct} for ${purpose}` : happened;
}
