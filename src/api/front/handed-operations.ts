// The front thread's end of the operations on a WebSocket that the main thread runs. Whatever may be large passes
// through as bytes.
import {
  type ExecutionArgs,
  type GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  parse,
} from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { memoise } from '../../model/memo.js';
import type { Caller } from '../../services/caller.js';
import { MESSAGE_TOO_BIG } from '../bounded-socket.js';
import { bufferOf } from './calls.js';
import type { MainThread } from './contract.js';
import { frontRouting, MOST_BYTES } from './routing.js';

interface Handing {
  /** The large messages that graphql-ws has been given a stand-in for, by id. */
  large: Map<string, Uint8Array>;
  /** Operations start in the order that they were sent, whichever thread runs them. */
  opening?: Promise<unknown>;
}

const handingOf = memoise((_: WebSocket): Handing => ({ large: new Map() }));

/** Errors that the main thread has already put in the words that a client may see. */
class HandedErrors extends Error {
  constructor(readonly formatted: GraphQLFormattedError[]) {
    super('The operation failed.');
  }
}

export function handedErrors([first]: readonly GraphQLError[]): GraphQLFormattedError[] | undefined {
  return first?.originalError instanceof HandedErrors ? first.originalError.formatted : undefined;
}

/** A socket whose large messages the main thread reads. Those after one wait for it. */
export function handingSocket(Socket: typeof WebSocket, main: MainThread): typeof WebSocket {
  return class extends Socket {
    #turn: Promise<unknown> | undefined;

    override emit(event: string | symbol, ...args: unknown[]): boolean {
      // An operation that began after the end of its socket would never be ended.
      if (event === 'close' && this.#turn) {
        void this.#turn.then(() => super.emit(event, ...args));
        return true;
      }
      const [data] = args as [Buffer];
      if (event !== 'message' || (!this.#turn && data.length <= MOST_BYTES))
        return super.emit(event, ...args);
      this.pause();
      const turn = Promise.resolve(this.#turn)
        .then(async () => super.emit(event, data.length > MOST_BYTES ? await this.#standInFor(data) : data))
        .catch((error: Error) => this.close(MESSAGE_TOO_BIG, error.message))
        .finally(() => {
          if (this.#turn !== turn) return;
          this.#turn = undefined;
          this.resume();
        });
      this.#turn = turn;
      return true;
    }

    async #standInFor(data: Buffer): Promise<Buffer | string> {
      const { body, id } = await main.inspect({ body: data });
      if (id === undefined) return bufferOf(body);
      handingOf(this).large.set(id, body);
      return JSON.stringify({ id, type: 'subscribe', payload: { query: '' } });
    }
  } as typeof WebSocket;
}

/** To be called whether or not the operation is then run, since a later one may have the same id. */
export function takeLargeMessage(socket: WebSocket, id: string): Uint8Array | undefined {
  const { large } = handingOf(socket);
  const body = large.get(id);
  large.delete(id);
  return body;
}

interface Operation {
  socket: WebSocket;
  id: string;
  caller: Caller;
  payload: SubscribePayload;
  /** The whole message, if the payload only stands in for it. */
  body: Uint8Array | undefined;
  /** Closes the socket if its token is no longer valid. */
  checkToken(): Promise<unknown>;
}

/** graphql-ws runs an operation by its type, and a subscription can stand for any. */
const STAND_IN = parse('subscription { handed }');

/** Starts an operation on the main thread, unless it is for this one. Its results are then the `rootValue`. */
export function handOverOperations(
  schema: GraphQLSchema,
  main: MainThread,
): (operation: Operation) => Promise<ExecutionArgs | undefined> {
  const isForFront = frontRouting(schema);
  return async (operation) => {
    const { socket, caller, payload, body } = operation;
    const handing = handingOf(socket);
    if (!body && isForFront(payload.query, JSON.stringify(payload))) return void (await handing.opening);
    const opening = main.open(body ? { caller, body } : { caller, payload });
    handing.opening = Promise.allSettled([handing.opening, opening]).then(() => undefined);
    return { schema, document: STAND_IN, rootValue: relayed(main, await opening, operation) };
  };
}

/** Sends each result itself, once the last has gone, and so gives graphql-ws only the end. */
function relayed(
  main: MainThread,
  number: number,
  { socket, id, checkToken }: Operation,
): AsyncIterableIterator<never> {
  const start = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`);
  const send = (body: Uint8Array): Promise<unknown> =>
    new Promise((resolve) =>
      socket.send(Buffer.concat([start, body, Buffer.from('}')]), { binary: false }, resolve),
    );
  let isEnded = false;
  const end = async (): Promise<IteratorReturnResult<undefined>> => {
    isEnded = true;
    await main.end(number);
    return { done: true, value: undefined };
  };
  const results: AsyncIterableIterator<never> = {
    async next() {
      for (;;) {
        const { body, errors } = await main.next(number);
        if (body) await checkToken();
        if (isEnded || !body) {
          const isWanted = !isEnded;
          const last = await end();
          if (errors && isWanted) throw new HandedErrors(errors);
          return last;
        }
        await send(body);
      }
    },
    return: end,
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}
