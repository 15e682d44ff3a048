import type { FastifyInstance } from 'fastify';
import {
  type ExecutionArgs,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  parse,
  validate,
} from 'graphql';
import { CloseCode, type Context as Connection, type SubscribePayload } from 'graphql-ws';
import { type Extra, useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import type { Authenticate } from '../services/authentication.js';
import type { Caller } from '../services/caller.js';
import type { Repository } from '../services/repository.js';
import { bearerSecret } from './bearer.js';
import type { Context } from './context.js';
import { routeUpgrades } from './upgrades.js';

const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;
/** How often an idle connection's token is checked, and how long a stopping server waits for a goodbye. */
const MOMENT = 500;

type Client = Connection<Record<string, unknown> | undefined, Extra>;

export interface WebSocketOptions {
  repository: Repository;
  authenticate: Authenticate;
  schema: GraphQLSchema;
  formatError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError;
}

/** Speaks graphql-ws at /graphql. The token is checked again before each operation and each result. */
export function serveWebSocket(app: FastifyInstance, options: WebSocketOptions): void {
  const { repository, authenticate, schema, formatError } = options;
  const server = new WebSocketServer({ noServer: true, maxPayload: repository.limits.documentBytes });
  const format = (errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
    errors.map((error) => formatError(error.toJSON(), error));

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
      async onSubscribe(client, _, payload) {
        const caller = await callerOf(client);
        return caller
          ? operationOf(schema, payload, { repository, caller })
          : [new GraphQLError('Forbidden.')];
      },
      async onNext(client, _id, _payload, _args, { errors, ...result }) {
        await callerOf(client);
        return errors ? { ...result, errors: format(errors) } : result;
      },
      onError: (_client, _id, _payload, errors) => format(errors),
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

function operationOf(
  schema: GraphQLSchema,
  { query, operationName, variables }: SubscribePayload,
  contextValue: Context,
): ExecutionArgs | readonly GraphQLError[] {
  try {
    const document = parse(query);
    const errors = validate(schema, document);
    return errors.length > 0
      ? errors
      : { schema, document, operationName, variableValues: variables, contextValue };
  } catch (error) {
    return [
      error instanceof GraphQLError ? error : new GraphQLError('The query is nested too deeply to be read.'),
    ];
  }
}
