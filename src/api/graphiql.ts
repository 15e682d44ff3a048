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
  const html = renderGraphiQL({
    title: 'fpcm GraphiQL',
    logo: 'fpcm',
    endpoint: '/graphql',
    subscriptionsProtocol: 'WS',
    defaultTabs: readGraphqlFiles('examples/').map((query) => ({ query, headers: PLACEHOLDER })),
    defaultHeaders: PLACEHOLDER,
    headers: PLACEHOLDER,
    shouldPersistHeaders: false,
    defaultEditorToolsVisibility: 'headers',
  });
  return html.replaceAll(`"${PLACEHOLDER}"`, () => HEADERS_FROM_THE_LINK);
}
