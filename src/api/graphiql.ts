import type { FastifyInstance } from 'fastify';
import { readGraphqlFiles } from './schema.js';

const PLACEHOLDER = 'HEADERS_FROM_THE_LINK';

/** Runs in the browser. The token comes in the link's fragment, which is never sent, and leaves the address bar at once. */
const HEADERS_FROM_THE_LINK = `(() => {
  const token = new URLSearchParams(location.hash.slice(1)).get('token') ?? sessionStorage.getItem('fpcm.token');
  if (token) sessionStorage.setItem('fpcm.token', token);
  history.replaceState(null, '', location.pathname);
  return JSON.stringify({ Authorization: 'Bearer ' + (token ?? 'PASTE-YOUR-TOKEN-HERE') }, null, 2);
})()`;

/** A tab otherwise jumps aside as it takes the focus, so that the first click on it misses. */
const STEADY_TABS = '.graphiql-tab { transform: none !important; }';

/** Serves GraphiQL from the package itself, with a tab for each example query. */
export function serveGraphiql(app: FastifyInstance): void {
  let page: Promise<string> | undefined;
  app.get('/graphiql', async (_, reply) => {
    page ??= renderPage();
    return reply.type('text/html; charset=utf-8').send(await page);
  });
}

async function renderPage(): Promise<string> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  const examples = readGraphqlFiles('examples/');
  const options = {
    title: 'fpcm GraphiQL',
    logo: '',
    endpoint: '/graphql',
    subscriptionsProtocol: 'WS',
    defaultTabs: examples.map((query) => ({ query, headers: PLACEHOLDER })),
    // On a later visit, this is chosen among the stored tabs. Without it, each visit adds an empty one.
    query: examples[0],
    // By default every edit goes into the address, and a query may name a data subject.
    onEditQuery: null,
    defaultHeaders: PLACEHOLDER,
    headers: PLACEHOLDER,
    shouldPersistHeaders: false,
    defaultEditorToolsVisibility: 'headers',
  } as const;
  return renderGraphiQL(options)
    .replace('</style>', `${STEADY_TABS}</style>`)
    .replaceAll(`"${PLACEHOLDER}"`, () => HEADERS_FROM_THE_LINK);
}
