import { setFlagsFromString } from 'node:v8';

/**
 * Left alone, V8 lets garbage grow to several times what is live. This holds for the rest of the process, and
 * slows decisions by some percent, so a server asks for it only once it meets a large model.
 */
export function growHeapSlowly(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
