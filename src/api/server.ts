// The way in to the API: one Fastify server for GraphQL, AuthZEN, the console and the probes.
import type { FastifyInstance } from 'fastify';
import type { Authenticate } from '../services/authentication.js';
import { countRequest } from '../services/rate-limit.js';
import type { Repository } from '../services/repository.js';
import type { ConsoleClient } from '../services/sign-on/settings.js';
import { keepTasksSettled } from '../services/tasks/settling.js';
import { workInBackground } from './background.js';
import { knownCaller } from './bearer.js';
import { serveConsole } from './console.js';
import type { MainThread } from './front/contract.js';
import { handOverRequests } from './front/handed-requests.js';
import { serveGraphiql } from './graphiql.js';
import { serveHealth } from './health.js';
import { type LogOptions, logRequests } from './logging.js';
import { serveMetrics } from './metrics.js';
import { loggingRefusals } from './refusal-log.js';
import { guardedApp, servedSchema, serveOperations } from './routes.js';
import { serveWebSocket } from './websocket.js';

interface ServerOptions {
  consoleClient?: ConsoleClient;
  /** Given on the front thread, which hands it all but decisions. Left out, this thread does everything. */
  main?: MainThread;
}

/** The HTTP server, not yet listening. Closing it finishes the requests under way; the repository stays open. */
export async function buildServer(
  repository: Repository,
  authenticator: Authenticate,
  log: LogOptions = {},
  { consoleClient, main }: ServerOptions = {},
): Promise<FastifyInstance> {
  const [schema, app] = [servedSchema(), guardedApp(repository.limits, log)];
  logRequests(app);
  const authenticate = loggingRefusals(app, authenticator);
  serveMetrics(app, repository, main);
  // After any route's check of the token, and before the body is read.
  app.addHook('preParsing', (request, _, payload, done) => {
    const caller = knownCaller(request);
    if (caller) countRequest(repository, caller);
    done(null, payload);
  });

  let closing = false;
  app.addHook('preClose', async () => {
    closing = true;
  });
  // A connection that is kept alive after its last answer would hold up the shutdown.
  app.addHook('onSend', (_, reply, payload, done) => {
    if (closing) reply.header('connection', 'close');
    done(null, payload);
  });

  if (main) handOverRequests(app, schema, repository.limits, main);
  await serveOperations(app, repository, authenticate);
  serveWebSocket(app, { repository, authenticate, schema, main });
  app.addHook(
    'onClose',
    keepTasksSettled(repository, (err) => app.log.error({ err }, 'Deadlines of tasks cannot be applied')),
  );
  if (!main) workInBackground(app, repository);
  serveGraphiql(app);
  serveConsole(app, consoleClient);
  serveHealth(app, repository);
  return app;
}
