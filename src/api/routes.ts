// What both threads of a server are made of: Fastify within the limits, and the routes that run operations.
import { fastifyApolloHandler } from '@as-integrations/fastify';
import Fastify, { type FastifyInstance } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import type { Limits } from '../model/limits.js';
import type { Authenticate } from '../services/authentication.js';
import type { Repository } from '../services/repository.js';
import { serveAuthzen } from './authzen/routes.js';
import { callerOf, requireBearer } from './bearer.js';
import { guardRequests, refuseRequest } from './http-errors.js';
import { type LogOptions, loggingOptions } from './logging.js';
import { buildApollo } from './operations/apollo.js';
import { guardSchema } from './operations/guards.js';
import { buildSchema } from './schema.js';

/** How long a client may take to send its request. */
const SENDING_TIME = 5 * 60_000;

let schema: GraphQLSchema | undefined;

/** Costly to build, and the same for every server of a thread. */
export function servedSchema(): GraphQLSchema {
  schema ??= guardSchema(buildSchema());
  return schema;
}

export function guardedApp(limits: Limits, log: LogOptions): FastifyInstance {
  const app = Fastify({
    ...loggingOptions(log),
    bodyLimit: limits.documentBytes,
    requestTimeout: SENDING_TIME,
    frameworkErrors: (_error, _request, reply) => refuseRequest(reply, 400),
  });
  guardRequests(app, limits);
  return app;
}

/** GraphQL over HTTP, and AuthZEN. */
export async function serveOperations(
  app: FastifyInstance,
  repository: Repository,
  authenticate: Authenticate,
): Promise<void> {
  const apollo = buildApollo(servedSchema(), repository.limits, app.log);
  await apollo.start();
  app.addHook('onClose', () => apollo.stop());
  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    onRequest: requireBearer(authenticate),
    handler: fastifyApolloHandler(apollo, {
      context: async (request) => ({ repository, caller: callerOf(request), request }),
    }),
  });
  serveAuthzen(app, repository, authenticate);
}
