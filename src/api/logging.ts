import { randomUUID } from 'node:crypto';
import { type FastifyInstance, type FastifyRequest, type FastifyServerOptions, LogController } from 'fastify';
import { isMapping } from '../model/schema/values.js';
import { knownCaller } from './bearer.js';

export interface LogOptions {
  level?: string;
  stream?: { write(line: string): void };
}

const REQUEST_ID = /^[\x21-\x7e]{1,200}$/;
const MOST_CAUSES = 3;

/** One JSON object a line. A request shows as its route, never its address, which can hold a whole query. */
export function loggingOptions({
  level = 'warn',
  stream = process.stderr,
}: LogOptions): FastifyServerOptions {
  return {
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId({ headers }) {
      const given = headers['x-request-id'];
      return typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
    },
    logger: {
      level,
      stream,
      timestamp: () => `,"time":"${new Date().toISOString()}"`,
      formatters: { level: (name) => ({ level: name }) },
      serializers: { err: (error) => loggedError(error), req: ({ method }) => ({ method }) },
    },
  };
}

export function logRequests(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    done();
  });
  if (!['info', 'debug'].includes(app.log.level)) return;
  app.addHook('onResponse', (request, { statusCode, elapsedTime }, done) => {
    const answered = { method: request.method, route: routeOf(request), status: statusCode };
    request.log.info(
      { ...answered, milliseconds: Math.round(elapsedTime), caller: knownCaller(request)?.id },
      'Answered',
    );
    done();
  });
}

export function routeOf(request: FastifyRequest): string {
  return request.routeOptions.url ?? 'none';
}

/**
 * Prisma, the drivers and the runtime quote values in their messages, so their errors show as type, code
 * and stack. A plain `Error` is ours or the system's, and keeps its words.
 */
function loggedError(
  error: unknown,
  depth = 0,
): { type: string; message: string; stack: string; [key: string]: unknown } {
  if (!(error instanceof Error)) return { type: typeof error, message: '', stack: '' };
  const { message, stack = '', cause, code, meta } = error as Error & { code?: unknown; meta?: unknown };
  const end = stack.indexOf(message);
  const frames =
    end < 0
      ? []
      : stack
          .slice(end + message.length)
          .split('\n')
          .slice(1);
  const driver =
    isMapping(meta) && meta.driverAdapterError instanceof Error ? meta.driverAdapterError.cause : cause;
  return {
    type: error.constructor.name,
    code,
    databaseCode: isMapping(driver) ? (driver.originalCode ?? driver.kind) : undefined,
    message: error.constructor === Error ? message : '',
    stack: frames.filter((line) => /^\s+at /.test(line)).join('\n'),
    cause: cause instanceof Error && depth < MOST_CAUSES ? loggedError(cause, depth + 1) : undefined,
  };
}
