import { CircleAlert, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Query } from '../api/use-query.js';
import { Empty } from './empty.js';

interface Props<Data> {
  query: Query<Data>;
  children(data: Data): ReactNode;
}

/** A query's data, or why it is not there. After a failure no earlier answer is shown, since it may be untrue by now. */
export function Loaded<Data>({ query, children }: Props<Data>): ReactNode {
  const { data, error, isLoading, mutate } = query;
  if (error?.code === 'FORBIDDEN') {
    return (
      <Empty icon={Lock} title="Your token does not allow this">
        {error.message}
      </Empty>
    );
  }
  if (error) {
    return (
      <div role="alert" className="failure">
        <Empty icon={CircleAlert} title="This could not be loaded">
          {error.message}
          <button type="button" onClick={() => mutate()}>
            Try again
          </button>
        </Empty>
      </div>
    );
  }
  if (data === undefined) {
    return (
      <div className="loading" role="status" aria-busy="true">
        <span className="unseen">Loading</span>
        <i />
        <i />
        <i />
      </div>
    );
  }
  return (
    <div className="stack" aria-busy={isLoading}>
      {children(data)}
    </div>
  );
}
