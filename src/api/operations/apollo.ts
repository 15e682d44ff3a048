import {
  type ApolloServer,
  type ApolloServerPlugin,
  type GraphQLRequest,
  type GraphQLRequestListener,
  HeaderMap,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import type { FastifyBaseLogger, FastifyRequest } from 'fastify';
import {
  type DocumentNode,
  type ExecutionResult,
  execute,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
} from 'graphql';
import type { Limits } from '../../model/limits.js';
import { memoise } from '../../model/memo.js';
import type { Context } from '../context.js';
import { formatError, formatResult } from '../errors.js';
import { nameOperation } from '../metrics.js';
import { admission, EXECUTION_OPTIONS } from './guards.js';
import { parseFailure } from './parsing.js';
import { prepareOperation } from './prepared.js';
import { type Answer, ApolloWithShortcuts, Shortcuts } from './shortcut.js';

interface HttpContext extends Context {
  request: FastifyRequest;
}

interface Asked {
  document: DocumentNode;
  operation: OperationDefinitionNode | undefined;
  operationName: string | undefined;
}

const CACHED_CHARACTERS = 500_000;

export function buildApollo(
  schema: GraphQLSchema,
  limits: Limits,
  log: FastifyBaseLogger,
): ApolloServer<HttpContext> {
  // Apollo's own messages can quote the request.
  const logFailure = (): void => log.error('Apollo Server could not process a request');
  const shortcuts = new Shortcuts<HttpContext>();
  return new ApolloWithShortcuts(shortcuts, {
    schema,
    formatError(formatted, error) {
      if (formatted.extensions?.code !== 'GRAPHQL_PARSE_FAILED') return formatError(log, formatted, error);
      const failure = parseFailure(error, limits);
      return formatError(log, failure.toJSON(), failure);
    },
    logger: { debug() {}, info() {}, warn() {}, error: logFailure },
    parseOptions: { maxLexicalTokens: limits.queryTokens },
    // Apollo's own measure leaves out a document's text and tokens, which are most of its size.
    documentStore: new InMemoryLRUCache<DocumentNode>({
      maxSize: CACHED_CHARACTERS,
      maxEntrySize: CACHED_CHARACTERS / 10,
      sizeCalculation: ({ loc }) => loc?.end ?? CACHED_CHARACTERS,
    }),
    // `admission` validates instead, once it knows that validating is affordable.
    dangerouslyDisableValidation: true,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    // A browser never adds a bearer token by itself, so there is no request to forge.
    csrfPrevention: false,
    plugins: [
      guardedExecution(schema, limits, shortcuts),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

function guardedExecution(
  schema: GraphQLSchema,
  limits: Limits,
  shortcuts: Shortcuts<HttpContext>,
): ApolloServerPlugin<HttpContext> {
  const admit = admission(schema, limits);
  const executorOf = memoise((document: DocumentNode) =>
    memoise((operation: OperationDefinitionNode) => prepareOperation(schema, document, operation) ?? execute),
  );

  async function answer(
    { document, operation, operationName }: Asked,
    variableValues: GraphQLRequest['variables'],
    contextValue: HttpContext,
  ): Promise<Answer> {
    const { request } = contextValue;
    const errors = admit(document, variableValues);
    if (errors.length > 0) return answerOf(request, { errors });
    const first = operation?.selectionSet.selections[0];
    if (first?.kind === Kind.FIELD) nameOperation(request, first.name.value);
    const run = operation ? executorOf(document)(operation) : execute;
    return answerOf(
      request,
      await run({
        schema,
        document,
        operationName,
        contextValue,
        variableValues,
        options: EXECUTION_OPTIONS,
      }),
    );
  }

  const listener: GraphQLRequestListener<HttpContext> = {
    async responseForOperation({ document, operation, contextValue, request }) {
      const asked = { document, operation, operationName: request.operationName };
      const answered = await answer(asked, request.variables, contextValue);
      if (operation && answered.http.status === 200 && executorOf(document)(operation) !== execute)
        shortcuts.add(request, answer.bind(undefined, asked));
      return answered;
    },
  };
  return { requestDidStart: async () => listener };
}

function answerOf({ log }: FastifyRequest, result: ExecutionResult): Answer {
  const singleResult = formatResult(log, result);
  const headers = new HeaderMap();
  if (singleResult.errors?.some(({ extensions }) => extensions?.code === 'TRY_LATER'))
    headers.set('retry-after', '1');
  return { http: { status: 'data' in result ? 200 : 400, headers }, body: { kind: 'single', singleResult } };
}
