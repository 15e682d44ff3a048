// Apollo's pipeline costs a request for one decision about as much as the decision's commit. A POST that only repeats
// an operation which has been through it, with other variables, goes round it.
import {
  ApolloServer,
  type ApolloServerOptions,
  type BaseContext,
  type GraphQLRequest,
  type HeaderMap,
  type HTTPGraphQLRequest,
  type HTTPGraphQLResponse,
} from '@apollo/server';
import type { FormattedExecutionResult } from 'graphql';
import { isMapping } from '../../model/schema/values.js';

const MOST_OPERATIONS = 100;
const LONGEST_QUERY = 2_000;
/** To each of these Apollo answers in `CONTENT_TYPE`. */
const ACCEPTED = new Set([undefined, '*/*', 'application/json']);
const CONTENT_TYPE = 'application/json; charset=utf-8';

export interface Answer {
  http: { status: number; headers: HeaderMap };
  body: { kind: 'single'; singleResult: FormattedExecutionResult };
}

type Variables = GraphQLRequest['variables'];
type Answerer<Context> = (variables: Variables, context: Context) => Promise<Answer>;

export class Shortcuts<Context> {
  readonly #byQuery = new Map<unknown, { operationName: unknown; answer: Answerer<Context> }>();

  add({ query = '', operationName }: GraphQLRequest, answer: Answerer<Context>): void {
    if (query.length > LONGEST_QUERY) return;
    if (this.#byQuery.size >= MOST_OPERATIONS) this.#byQuery.clear();
    this.#byQuery.set(query, { operationName, answer });
  }

  /** Undefined for any request about which Apollo could have something to say. */
  find({ method, headers, body }: HTTPGraphQLRequest): ((context: Context) => Promise<Answer>) | undefined {
    if (method !== 'POST' || !isMapping(body) || !ACCEPTED.has(headers.get('accept'))) return undefined;
    const { query, operationName, variables, extensions } = body;
    const known = this.#byQuery.get(query);
    if (!known || known.operationName !== (operationName ?? undefined)) return undefined;
    if (!isMapping(variables) || extensions !== undefined) return undefined;
    return (context) => known.answer(variables, context);
  }
}

export class ApolloWithShortcuts<Context extends BaseContext> extends ApolloServer<Context> {
  readonly #shortcuts: Shortcuts<Context>;

  constructor(shortcuts: Shortcuts<Context>, options: ApolloServerOptions<Context>) {
    super(options);
    this.#shortcuts = shortcuts;
  }

  override async executeHTTPGraphQLRequest(
    call: Parameters<ApolloServer<Context>['executeHTTPGraphQLRequest']>[0],
  ): Promise<HTTPGraphQLResponse> {
    const shortcut = this.#shortcuts.find(call.httpGraphQLRequest);
    if (!shortcut) return super.executeHTTPGraphQLRequest(call);
    const { http, body } = await shortcut(await call.context());
    const { errors, data } = body.singleResult;
    http.headers.set('content-type', CONTENT_TYPE);
    return { ...http, body: { kind: 'complete', string: `${JSON.stringify({ errors, data })}\n` } };
  }
}
