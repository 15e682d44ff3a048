import type { FastifyInstance } from 'fastify';
import {
  type ExecutionArgs,
  type ExecutionResult,
  GraphQLError,
  type GraphQLSchema,
  locatedError,
  subscribe,
} from 'graphql';
import { CloseCode, type Context as Connection, type SubscribePayload } from 'graphql-ws';
import { type Extra, useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { limitExceeded } from '../model/limits.js';
import { ProblemError } from '../model/problem.js';
import type { Authenticate } from '../services/authentication.js';
import type { Caller } from '../services/caller.js';
import { countRequest } from '../services/rate-limit.js';
import type { Repository } from '../services/repository.js';
import { bearerSecret } from './bearer.js';
import { boundedSocket } from './bounded-socket.js';
import { formatErrors, formatResult } from './errors.js';
import type { MainThread } from './front/contract.js';
import {
  handedErrors,
  handingSocket,
  handOverOperations,
  takeLargeMessage,
} from './front/handed-operations.js';
import { socketOperations } from './socket-operation.js';
import { routeUpgrades } from './upgrades.js';

const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;
/** How often an idle connection's token is checked, and how long a stopping server waits for a goodbye. */
const MOMENT = 500;

type Client = Connection<Record<string, unknown> | undefined, Extra>;

interface WebSocketOptions {
  repository: Repository;
  authenticate: Authenticate;
  schema: GraphQLSchema;
  main: MainThread | undefined;
}

/** Speaks graphql-ws at /graphql. The token is checked again before each operation and each result. */
export function serveWebSocket(app: FastifyInstance, options: WebSocketOptions): void {
  const { repository, authenticate, schema, main } = options;
  const { limits } = repository;
  const server = new WebSocketServer({
    noServer: true,
    maxPayload: limits.documentBytes,
    WebSocket: main ? handingSocket(boundedSocket(limits), main) : boundedSocket(limits),
  });
  const prepare = socketOperations(schema, repository);
  const handOver = main && handOverOperations(schema, main);

  async function operationOf(
    client: Client,
    caller: Caller,
    id: string,
    payload: SubscribePayload,
    body: Uint8Array | undefined,
  ): Promise<ExecutionArgs | readonly GraphQLError[]> {
    try {
      countRequest(repository, caller);
      if (Object.keys(client.subscriptions).length > limits.socketOperations)
        throw new ProblemError(limitExceeded('socketOperations', limits));
      const checkToken = (): Promise<unknown> => callerOf(client);
      const handed = await handOver?.({ socket: client.extra.socket, id, caller, payload, body, checkToken });
      return handed ?? prepare(caller, payload);
    } catch (error) {
      return [locatedError(error, undefined)];
    }
  }

  /** Without a caller the connection is closed, and nothing more is sent on it. */
  async function callerOf(client: Client): Promise<Caller | undefined> {
    const { socket } = client.extra;
    const secret = secretOf(client);
    try {
      const caller = secret === undefined ? undefined : await authenticate(secret);
      if (!caller) socket.close(CloseCode.Forbidden, 'The token is missing, unknown, expired or revoked.');
      return caller;
    } catch {
      socket.close(TRY_AGAIN_LATER, 'The token cannot be checked now.');
      return undefined;
    }
  }

  useServer(
    {
      async onConnect(client) {
        const { socket } = client.extra;
        if (!(await callerOf(client)) || socket.readyState !== socket.OPEN) return false;
        const checking = setInterval(callerOf, MOMENT, client);
        socket.once('close', () => clearInterval(checking));
        return true;
      },
      async onSubscribe(client, id, payload) {
        const body = takeLargeMessage(client.extra.socket, id);
        const caller = await callerOf(client);
        return caller ? operationOf(client, caller, id, payload, body) : [new GraphQLError('Forbidden.')];
      },
      subscribe: (args) => (args.rootValue as AsyncIterable<never> | undefined) ?? subscribe(args),
      async onNext(client, _id, _payload, _args, result) {
        await callerOf(client);
        return formatResult(app.log, result as ExecutionResult);
      },
      onError: (_client, _id, _payload, errors) => handedErrors(errors) ?? formatErrors(app.log, errors),
    },
    server,
  );

  routeUpgrades(app.server, '/graphql', (request, socket, head) =>
    server.handleUpgrade(request, socket, head, (opened) => server.emit('connection', opened, request)),
  );
  app.addHook('preClose', async () => {
    const closed = new Promise((resolve) => server.close(resolve));
    for (const socket of server.clients) socket.close(GOING_AWAY, 'The server is stopping.');
    const impatience = setTimeout(() => {
      for (const socket of server.clients) socket.terminate();
    }, MOMENT);
    await closed;
    clearTimeout(impatience);
  });
}

/** A browser cannot set a header on a WebSocket, so the token may also come in the first message. */
function secretOf({ connectionParams, extra }: Client): string | undefined {
  const { authorization, Authorization, token } = connectionParams ?? {};
  const bare = typeof token === 'string' && token !== '' ? token : undefined;
  return (
    bearerSecret(authorization ?? Authorization ?? token) ??
    bare ??
    bearerSecret(extra.request.headers.authorization)
  );
}
