import useSWR, { type SWRConfiguration } from 'swr';
import { type ApiError, type Operation, request } from './request.js';

export interface Query<Data> {
  data: Data | undefined;
  error: ApiError | undefined;
  isLoading: boolean;
  /** Asks again. */
  mutate(): Promise<unknown>;
}

/** Shows the last answer at once, and asks again behind it. With null for its variables it asks nothing. */
export function useQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables> | null,
  options?: SWRConfiguration<Data, ApiError>,
): Query<Data> {
  return useSWR<Data, ApiError>(
    variables && [operation.toString(), JSON.stringify(variables)],
    () => request(operation, variables as Variables),
    { shouldRetryOnError: false, dedupingInterval: 0, ...options },
  );
}
