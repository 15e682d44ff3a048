import { useRef, useState } from 'react';
import { useSWRConfig } from 'swr';

interface Action {
  busy: boolean;
  /** Why the last run failed. */
  failure?: string;
  run(work: () => Promise<void>): Promise<void>;
}

/** The state of something that a button starts. A second press while it runs does nothing. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  const running = useRef(false);
  const run = async (work: () => Promise<void>): Promise<void> => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, failure: error instanceof Error ? error.message : String(error) });
    }
    running.current = false;
  };
  return { ...state, run };
}

/** For after a change to the model: asks again for all that is on the page. */
export function useRefresh(): () => Promise<unknown> {
  const { mutate } = useSWRConfig();
  return () => mutate(() => true);
}
