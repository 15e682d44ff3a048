// Both ends of an HTTP request that the front thread hands to the main one.
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import type { Limits } from '../../model/limits.js';
import { isMapping } from '../../model/schema/values.js';
import type { Authenticate } from '../../services/authentication.js';
import { knownCaller } from '../bearer.js';
import { readJson } from '../http-errors.js';
import { nameOperation, operationName } from '../metrics.js';
import { bufferOf } from './calls.js';
import type { HandedRequest, MainThread } from './contract.js';
import { frontRouting, MOST_BYTES } from './routing.js';

const UNREAD = Symbol('unread');
const FIELD_HEADER = 'fpcm-field';

/** On the front thread, before any route is added. */
export function handOverRequests(
  app: FastifyInstance,
  schema: GraphQLSchema,
  limits: Limits,
  main: MainThread,
): void {
  const isForFront = frontRouting(schema);
  const bodies = new WeakMap<FastifyRequest, Buffer>();
  app.removeContentTypeParser('application/json');
  app.addContentTypeParser(
    'application/json',
    { parseAs: 'buffer' },
    async (request: FastifyRequest, body: Buffer) => {
      bodies.set(request, body);
      return body.length > MOST_BYTES ? UNREAD : readJson(body.toString(), limits);
    },
  );

  app.addHook('preHandler', (request, reply, done) => {
    const [caller, body] = [knownCaller(request), bodies.get(request)];
    const query = queryOf(request);
    if (!caller || (request.body !== UNREAD && (query === undefined || isForFront(query, body))))
      return done();
    const { 'content-length': _, 'transfer-encoding': __, ...headers } = request.headers;
    const method = request.method as HandedRequest['method'];
    main
      .answer({ caller, method, url: request.url, headers: { ...headers, 'x-request-id': request.id }, body })
      .then((answer) => {
        if (answer.field !== undefined) nameOperation(request, answer.field);
        reply.code(answer.status).headers(answer.headers).send(bufferOf(answer.body));
      }, done);
  });
}

function queryOf({ method, url, body, routeOptions }: FastifyRequest): string | undefined {
  if (routeOptions.url !== '/graphql') return undefined;
  if (method !== 'POST') return new URL(url, 'http://localhost').searchParams.get('query') ?? undefined;
  return isMapping(body) && typeof body.query === 'string' ? body.query : undefined;
}

/** The main thread's routes listen nowhere, so the only "token" that reaches them is the caller whom the front found. */
export const handedCaller: Authenticate = async (secret) =>
  JSON.parse(Buffer.from(secret, 'base64').toString());

/** On the main thread, before any route is added. Those must authenticate with `handedCaller`. */
export function answerRequests(app: FastifyInstance): MainThread['answer'] {
  app.addHook('onSend', (request, reply, payload, done) => {
    const field = operationName(request);
    if (field !== undefined) reply.header(FIELD_HEADER, field);
    done(null, payload);
  });
  return async ({ caller, method, url, headers, body }) => {
    const authorization = `Bearer ${Buffer.from(JSON.stringify(caller)).toString('base64')}`;
    const answer = await app.inject({
      method,
      url,
      headers: { ...headers, authorization },
      body: body && bufferOf(body),
    });
    const {
      [FIELD_HEADER]: field,
      connection,
      date,
      'x-request-id': id,
      'transfer-encoding': _,
      ...kept
    } = answer.headers;
    return { status: answer.statusCode, headers: kept, body: answer.rawPayload, field: field?.toString() };
  };
}
