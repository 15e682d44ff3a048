import { useSyncExternalStore } from 'react';

/** Shared with GraphiQL. Session storage lasts as long as the tab. */
const KEY = 'fpcm.token';

interface Session {
  token: string | null;
  /** Why the last token was given up, if the server refused it. */
  refusal?: string;
}

let session: Session = { token: stored((storage) => storage.getItem(KEY)) ?? null };
const listeners = new Set<() => void>();

/** A browser may be set to refuse storage. The token then lasts until the page is left. */
function stored<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(sessionStorage);
  } catch {
    return undefined;
  }
}

export function setSession(next: Session): void {
  session = next;
  stored((storage) => (next.token === null ? storage.removeItem(KEY) : storage.setItem(KEY, next.token)));
  for (const listener of listeners) listener();
}

export function currentToken(): string | null {
  return session.token;
}

/** The token comes in the fragment, which is never sent, and leaves the address bar at once. */
export function takeTokenFromLink(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return;
  history.replaceState(null, '', location.pathname + location.search);
  if (token) setSession({ token });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useSession(): Session {
  return useSyncExternalStore(subscribe, () => session);
}
