import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import Fastify, { type FastifyInstance } from 'fastify';
import type { Authenticate } from '../services/authentication.js';
import type { Repository } from '../services/repository.js';
import { keepTasksSettled } from '../services/tasks/settling.js';
import { callerOf, requireBearer } from './bearer.js';
import { serveConsole } from './console.js';
import type { Context } from './context.js';
import { errorFormatter } from './errors.js';
import { serveGraphiql } from './graphiql.js';
import { buildSchema } from './schema.js';
import { serveWebSocket } from './websocket.js';

/** The HTTP server, not yet listening. Closing it finishes the requests under way; the repository stays open. */
export async function buildServer(
  repository: Repository,
  authenticate: Authenticate,
): Promise<FastifyInstance> {
  const app = Fastify({
    bodyLimit: repository.limits.documentBytes,
    logger: { level: 'warn', stream: process.stderr },
  });
  const schema = buildSchema();
  const formatError = errorFormatter((err, errorId) => app.log.error({ err, errorId }, 'Internal error'));
  const apollo = new ApolloServer<Context>({
    schema,
    formatError,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    // A browser never adds a bearer token by itself, so there is no request to forge.
    csrfPrevention: false,
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  app.addHook('onClose', () => apollo.stop());

  let closing = false;
  app.addHook('preClose', async () => {
    closing = true;
  });
  // A connection that is kept alive after its last answer would hold up the shutdown.
  app.addHook('onSend', (_, reply, payload, done) => {
    if (closing) reply.header('connection', 'close');
    done(null, payload);
  });

  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    onRequest: requireBearer(authenticate),
    handler: fastifyApolloHandler(apollo, {
      context: async (request) => ({ repository, caller: callerOf(request) }),
    }),
  });
  serveWebSocket(app, { repository, authenticate, schema, formatError });
  app.addHook(
    'onClose',
    keepTasksSettled(repository, (err) => app.log.error({ err }, 'Deadlines of tasks cannot be applied')),
  );
  serveGraphiql(app);
  serveConsole(app);
  app.get('/healthz', async () => ({ status: 'ok' }));
  app.get('/readyz', (_, reply) =>
    repository.store.present().then(
      () => ({ status: 'ok' }),
      () => reply.code(503).send({ status: 'The database cannot be reached.' }),
    ),
  );
  return app;
}
