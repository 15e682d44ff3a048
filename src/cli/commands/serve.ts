import { type Command, Option } from 'commander';
import type { Front } from '../../api/front/front.js';
import { invalidInput } from '../../model/problem.js';
import type { Repository } from '../../services/repository.js';
import { webhookDestinations } from '../../services/webhooks/settings.js';
import { wholeNumber } from '../arguments.js';
import { type DatabaseOptions, databaseOption, keyFileSetting, withRepository } from '../database.js';
import { logLevelFromEnvironment } from '../settings.js';
import { print } from '../terminal.js';

interface Options extends DatabaseOptions {
  host: string;
  port: number;
  demo?: boolean;
}

/** Of a process's connections to PostgreSQL. */
const READERS = 3;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Stop what is using it, or choose another with --port or FPCM_PORT.',
  EACCES: 'permission is denied. Choose a port above 1023 with --port or FPCM_PORT.',
  EADDRNOTAVAIL: 'this machine has no such address. Choose another with --host or FPCM_HOST.',
};

export function serveCommand(program: Command): void {
  program
    .command('serve')
    .description('Bring the database up to date, and serve the API and the console until stopped.')
    .addOption(databaseOption())
    .addOption(
      new Option('--host <address>', 'the address to listen on').env('FPCM_HOST').default('127.0.0.1'),
    )
    .addOption(
      new Option('--port <number>', 'the port to listen on; 0 for any free one')
        .env('FPCM_PORT')
        .default(4000)
        .argParser(wholeNumber(65_535)),
    )
    .option('--demo', 'load the example bank, if the database is empty')
    .addHelpText(
      'after',
      '\nExamples:\n  fpcm serve --demo\n  fpcm serve --db file:/srv/fpcm/bank.db --host 0.0.0.0 --port 8080',
    )
    .action(async (options: Options) => {
      const webhooks = webhookDestinations(process.env.FPCM_WEBHOOKS);
      // Listening from the start, so that a signal during start-up also ends cleanly.
      const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
      const front = (await import('../../api/front/front.js')).startFront();
      const opening = { ...options, create: true, webhooks, readers: READERS, writesComeFirst: true };
      await withRepository(opening, (repository) =>
        serve(repository, front, options, stopped).finally(front.close),
      ).finally(front.close);
    });
}

async function serve(
  repository: Repository,
  front: Front,
  options: Options,
  stopped: Promise<unknown>,
): Promise<void> {
  const { createFirstAdminToken, newSecret } = await import('../../services/tokens.js');
  const signOn = (await import('../../services/sign-on/settings.js')).signOnSettings(process.env);
  const logLevel = logLevelFromEnvironment();
  const loadedDemo = options.demo && (await (await import('../../services/demo.js')).loadDemo(repository));

  const givenSecret = process.env.FPCM_ADMIN_TOKEN?.trim() || undefined;
  // The demo's link has to work on every start, while the stored token is shown only once.
  const demoSecret = options.demo && !givenSecret ? newSecret() : undefined;
  const listening = await front.listen(repository, {
    url: options.db,
    keyFile: keyFileSetting(),
    limits: repository.limits,
    logLevel,
    adminSecret: givenSecret ?? demoSecret,
    signOn,
    host: options.host || '127.0.0.1',
    port: options.port,
  });
  const origin = originOf(options, listening);
  // Made only now, or a busy port would lose it unseen.
  const first = givenSecret ? undefined : await createFirstAdminToken(repository);
  print(welcome(origin, repository, { loadedDemo, first: first?.secret, demo: demoSecret }));
  await Promise.race([stopped, front.failure]);
}

function originOf({ host, port }: Options, listening: Awaited<ReturnType<Front['listen']>>): string {
  const name = host.includes(':') ? `[${host}]` : host;
  if (typeof listening === 'number')
    return `http://${['', '0.0.0.0', '::'].includes(host) ? 'localhost' : name}:${listening}`;
  const { code = '', message } = listening;
  throw invalidInput(`Cannot listen on ${name}:${port}: ${LISTEN_CAUSES[code] ?? message}`);
}

function welcome(
  origin: string,
  { store }: Repository,
  secrets: { loadedDemo?: boolean; first?: string; demo?: string },
): string {
  const { loadedDemo, first, demo } = secrets;
  const secret = first ?? demo;
  const signIn = secret ? `#token=${secret}` : '';
  return [
    `fpcm is serving ${store.database.location}${loadedDemo ? ', with the example bank loaded' : ''}.`,
    '',
    `  Console   ${origin}/${signIn}`,
    `  API       ${origin}/graphql`,
    `  GraphiQL  ${origin}/graphiql${signIn}`,
    '',
    ...(first ? [`Admin token: ${first}`, 'Keep it: it is not shown again.'] : []),
    ...(!first && demo ? [`Token until this server stops: ${demo}`] : []),
    'Send a token as "Authorization: Bearer …". Make more with "fpcm token create".',
  ].join('\n');
}
