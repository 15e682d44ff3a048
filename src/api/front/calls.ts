// Lets each of two threads call the other's functions. Arguments and results are plain data.
import type { MessagePort, Worker } from 'node:worker_threads';
import { invalidInput, type Problem, ProblemError } from '../../model/problem.js';
import { TryLater } from '../../store/failures.js';

/** Each is called with one argument. */
type Functions<Side> = { [Name in keyof Side]: (argument: never) => Promise<unknown> };

interface Failure {
  message: string;
  stack: string | undefined;
  problems: Problem[] | undefined;
}

type Message = { id: number; value?: unknown } & ({ call: string } | { failure?: Failure });

/** Not a plain Error, so the log leaves out its message, which may quote a value. */
class ThreadFailure extends Error {}

/** Answers calls to `ours`, and gives the other side's functions. A `ProblemError` stays one. */
export function connectThreads<Ours extends Functions<Ours>, Theirs extends Functions<Theirs>>(
  port: MessagePort | Worker,
  ours: Ours,
): Theirs {
  const waiting = new Map<number, { resolve(value: unknown): void; reject(error: unknown): void }>();
  let lastId = 0;
  const post = (message: Message): void => port.postMessage(message, movable(message.value));

  port.on('message', async (message: Message) => {
    const { id, value } = message;
    if ('call' in message) {
      try {
        post({ id, value: await ours[message.call as keyof Ours](value as never) });
      } catch (error) {
        post({ id, failure: failureOf(error) });
      }
      return;
    }
    const call = waiting.get(id);
    waiting.delete(id);
    if (message.failure) call?.reject(errorOf(message.failure));
    else call?.resolve(value);
  });

  const calling = (call: string) => (value: unknown) =>
    new Promise((resolve, reject) => {
      post({ id: ++lastId, call, value });
      waiting.set(lastId, { resolve, reject });
    });
  return new Proxy({}, { get: (_, name) => calling(String(name)) }) as Theirs;
}

/** A `body` that has its memory to itself is handed over rather than copied, and is empty here afterwards. */
function movable(value: unknown): ArrayBuffer[] {
  const { body }: { body?: unknown } = value ?? {};
  const isOwn = body instanceof Uint8Array && body.byteLength === body.buffer.byteLength;
  return isOwn ? [body.buffer as ArrayBuffer] : [];
}

function failureOf(error: unknown): Failure {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  // An error of the system, or a busy database, explains itself as a problem does.
  const isPlain = error instanceof TryLater || (error instanceof Error && 'syscall' in error);
  const problems =
    error instanceof ProblemError ? error.problems : isPlain ? invalidInput(message).problems : undefined;
  return { message, stack, problems };
}

function errorOf({ message, stack, problems }: Failure): Error {
  return problems ? new ProblemError(problems) : Object.assign(new ThreadFailure(message), { stack });
}

/** A Buffer arrives in another thread as plain bytes. */
export function bufferOf({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
