// The main thread's end of the operations that the front thread takes from a WebSocket.
import type { FastifyBaseLogger } from 'fastify';
import {
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  locatedError,
  subscribe,
} from 'graphql';
import { type Message, MessageType, parseMessage, type SubscribePayload } from 'graphql-ws';
import type { Caller } from '../../services/caller.js';
import type { Repository } from '../../services/repository.js';
import { formatErrors, formatResult } from '../errors.js';
import { requireBoundedJson } from '../operations/parsing.js';
import { socketOperations } from '../socket-operation.js';
import { bufferOf } from './calls.js';
import type { MainThread } from './contract.js';

type Results = AsyncIterator<ExecutionResult>;

export function runOperations(
  schema: GraphQLSchema,
  repository: Repository,
  log: FastifyBaseLogger,
): Pick<MainThread, 'inspect' | 'open' | 'next' | 'end'> & { endAll(): Promise<unknown> } {
  const prepare = socketOperations(schema, repository);
  const running = new Map<number, Results | readonly GraphQLError[]>();
  let lastNumber = 0;

  /** Resolves once a subscription is listening, or any other operation has begun. */
  async function start(
    caller: Caller,
    payload: SubscribePayload,
  ): Promise<Results | readonly GraphQLError[]> {
    const args = prepare(caller, payload);
    if (!('document' in args)) return args;
    const operation = getOperationAST(args.document, args.operationName)?.operation;
    if (!operation) return [new GraphQLError('Unable to identify operation')];
    const result = operation === 'subscription' ? await subscribe(args) : execute(args);
    return Symbol.asyncIterator in result ? result : only(result);
  }

  async function end(number: number): Promise<void> {
    const results = running.get(number);
    running.delete(number);
    if (results && 'next' in results) await results.return?.();
  }

  return {
    async inspect({ body }) {
      const text = bufferOf(body).toString();
      requireBoundedJson(text, repository.limits);
      const message = messageIn(text);
      // An empty message is just as invalid, and costs the front thread nothing.
      if (!message) return { body: new Uint8Array() };
      return { body, id: message.type === MessageType.Subscribe ? message.id : undefined };
    },
    async open(operation) {
      const payload =
        'payload' in operation ? operation.payload : JSON.parse(bufferOf(operation.body).toString()).payload;
      const number = ++lastNumber;
      running.set(
        number,
        await start(operation.caller, payload).catch((error) => [locatedError(error, undefined)]),
      );
      return number;
    },
    async next(number) {
      const results = running.get(number);
      if (!results) return {};
      if (!('next' in results)) return { errors: formatErrors(log, results) };
      try {
        const { done, value } = await results.next();
        return done ? {} : { body: Buffer.from(JSON.stringify(formatResult(log, value))) };
      } catch (error) {
        return { errors: formatErrors(log, [locatedError(error, undefined)]) };
      }
    },
    end,
    endAll: () => Promise.allSettled([...running.keys()].map(end)),
  };
}

async function* only(result: ExecutionResult | Promise<ExecutionResult>): Results {
  yield result;
}

function messageIn(text: string): Message | undefined {
  try {
    return parseMessage(text);
  } catch {
    return undefined;
  }
}
