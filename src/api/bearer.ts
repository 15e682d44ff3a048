import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Authenticate } from '../services/authentication.js';
import type { Caller } from '../services/caller.js';

const callers = new WeakMap<FastifyRequest, Caller>();

export function bearerSecret(authorization: unknown): string | undefined {
  return typeof authorization === 'string' ? /^Bearer +(\S.*)$/i.exec(authorization.trim())?.[1] : undefined;
}

/** A hook that answers 401 unless the request has a valid token. It runs before the body is read. */
export function requireBearer(
  authenticate: Authenticate,
): (request: FastifyRequest, reply: FastifyReply) => Promise<unknown> {
  return async (request, reply) => {
    const secret = bearerSecret(request.headers.authorization);
    const caller = secret === undefined ? undefined : await authenticate(secret);
    if (caller) return void callers.set(request, caller);
    const message =
      secret === undefined
        ? 'Send a token, as "Authorization: Bearer …".'
        : 'The token is unknown, expired or revoked.';
    const errors = [{ message, extensions: { code: 'UNAUTHENTICATED' } }];
    return reply.code(401).header('www-authenticate', 'Bearer').send({ errors });
  };
}

export function knownCaller(request: FastifyRequest): Caller | undefined {
  return callers.get(request);
}

export function callerOf(request: FastifyRequest): Caller {
  const caller = callers.get(request);
  if (!caller) throw new Error('This route lacks the requireBearer hook.');
  return caller;
}
