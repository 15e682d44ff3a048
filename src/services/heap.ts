import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';

/**
 * Left alone, V8 lets garbage grow to several times what is live. This holds for the rest of the process, and
 * slows decisions by some percent, so a server asks for it only once it meets a large model.
 */
export function growHeapSlowly(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

/** Gives back to the system what this thread has finished with. It stops the thread for a tenth of a second or more. */
export async function releaseMemory(): Promise<void> {
  if (!process.features.inspector) return;
  // No port is opened. This is Node's only way to ask V8 to shrink its heap.
  const session = new (await import('node:inspector/promises')).Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  // Within the answer to a call, disconnecting would wait for ever.
  await nextTurn();
  session.disconnect();
}
