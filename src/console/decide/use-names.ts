import { useQuery } from '../api/use-query.js';
import { NamesDocument, type NamesQuery } from '../generated/operations.js';

/** A witness gives ids. This finds their names, and falls back on the id for what the model does not hold now. */
export function useNames(): (kind: keyof NamesQuery['model'], id: string) => string {
  const { data } = useQuery(NamesDocument, {}, { revalidateOnFocus: false });
  return (kind, id) => data?.model[kind].nodes.find((node) => node.id === id)?.name ?? id;
}
