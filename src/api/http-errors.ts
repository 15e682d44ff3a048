import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { type Limits, limitExceeded } from '../model/limits.js';
import { invalidInput, ProblemError } from '../model/problem.js';
import { RateExceeded } from '../services/rate-limit.js';
import { describeFailure } from './errors.js';
import { requireBoundedJson } from './operations/parsing.js';

const STATUSES: Record<string, number> = {
  FORBIDDEN: 403,
  LIMIT_EXCEEDED: 413,
  INTERNAL_SERVER_ERROR: 500,
  TRY_LATER: 503,
};

/** Fastify's own words can quote the address, and with it the query string. */
const BAD_REQUESTS: Record<number, string> = {
  404: 'There is nothing at this address for this method. The API is at /graphql.',
  415: 'Send the body as "Content-Type: application/json".',
};

export function refuseRequest(reply: FastifyReply, status: number): FastifyReply {
  const message = BAD_REQUESTS[status] ?? 'The request is malformed.';
  return reply.code(status).send({ errors: [{ message, extensions: { code: 'BAD_REQUEST' } }] });
}

export function readJson(text: string, limits: Limits): unknown {
  requireBoundedJson(text, limits);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw invalidInput('The body is not valid JSON.');
  }
}

/** Makes every route read JSON within the limits, and fail in the shape of a GraphQL error. */
export function guardRequests(app: FastifyInstance, limits: Limits): void {
  app.addContentTypeParser(
    'application/json',
    { parseAs: 'string' },
    async (_: FastifyRequest, text: string) => readJson(text, limits),
  );
  app.setNotFoundHandler((_, reply) => refuseRequest(reply, 404));
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const isTooLarge = error.code === 'FST_ERR_CTP_BODY_TOO_LARGE';
    // Closing at once would cut off a client that is still sending, before it reads why.
    if (isTooLarge) reply.removeHeader('connection');
    else if (error.statusCode && error.statusCode < 500) return refuseRequest(reply, error.statusCode);
    const failure = describeFailure(
      request.log,
      isTooLarge ? new ProblemError(limitExceeded('documentBytes', limits)) : error,
    );
    const { code } = failure.extensions;
    if (code === 'TRY_LATER') reply.header('retry-after', '1');
    return reply
      .code(error instanceof RateExceeded ? 429 : (STATUSES[code] ?? 400))
      .send({ errors: [failure] });
  });
}
