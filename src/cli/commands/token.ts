import { type Command, InvalidArgumentError } from 'commander';
import { jsonText } from '../../formats/text/json.js';
import { orThrow } from '../../model/problem.js';
import { quote } from '../../model/text.js';
import { formatInstant, type Instant } from '../../model/time.js';
import { OPERATOR } from '../../services/caller.js';
import { createToken, listTokens, revokeToken } from '../../services/tokens.js';
import { SCOPES, type Scope, type Token } from '../../store/tokens.js';
import { type FormatOptions, formatOption, lastInstant } from '../arguments.js';
import { type DatabaseOptions, databaseOption, withRepository } from '../database.js';
import { emit, print, tell } from '../terminal.js';

interface CreateOptions extends DatabaseOptions {
  scopes: Scope[];
  domain?: string;
  expiresAt?: Instant;
}

export function tokenCommand(program: Command): void {
  const token = program
    .command('token')
    .description('Create, list and revoke bearer tokens.')
    .addHelpText(
      'after',
      '\nExamples:\n  fpcm token create loans-team --scopes read,edit --domain loans\n  fpcm token revoke 5f2b9c0a71d3e864',
    );
  token
    .command('create')
    .description('Make a token, and print its secret once.')
    .argument('<name>', 'who or what will use it')
    .requiredOption('--scopes <list>', `some of ${SCOPES.join(', ')}, separated by commas`, parseScopes)
    .option('--domain <id>', 'confine its edits to what this domain owns')
    .option('--expires-at <time>', 'the last day or instant on which it works', lastInstant)
    .addOption(databaseOption())
    .action(create);
  token
    .command('list')
    .description('List the tokens, without their secrets.')
    .addOption(formatOption())
    .addOption(databaseOption())
    .action(list);
  token
    .command('revoke')
    .description('Stop a token from working, at once.')
    .argument('<id>', 'as "fpcm token list" shows it')
    .addOption(databaseOption())
    .action(revoke);
}

function parseScopes(text: string, earlier: Scope[] = []): Scope[] {
  const scopes = text.split(',').map((word) => {
    const scope = SCOPES.find((known) => known === word.trim().toUpperCase());
    if (!scope) throw new InvalidArgumentError(`The scopes are ${SCOPES.join(', ')}.`);
    return scope;
  });
  return [...earlier, ...scopes];
}

async function create(name: string, options: CreateOptions): Promise<void> {
  const { scopes, domain, expiresAt } = options;
  const outcome = await withRepository({ ...options, create: true }, (repository) =>
    createToken(repository, OPERATOR, { name, scopes, domain, expiresAt }),
  );
  const { token, secret } = orThrow(outcome);
  tell(`Made the token ${token.id}. Keep its secret: it is not shown again.`);
  print(secret);
}

async function list(options: DatabaseOptions & FormatOptions): Promise<void> {
  const tokens = await withRepository(options, (repository) => listTokens(repository, OPERATOR));
  if (options.format === 'text') return print(tokens.map(describeToken).join('\n') || 'There are no tokens.');
  const time = (instant: Instant | undefined): string | undefined =>
    instant === undefined ? undefined : formatInstant(instant);
  const listed = tokens.map((token) => ({
    ...token,
    createdAt: time(token.createdAt),
    expiresAt: time(token.expiresAt),
    revokedAt: time(token.revokedAt),
  }));
  emit(jsonText({ tokens: listed }));
}

async function revoke(id: string, options: DatabaseOptions): Promise<void> {
  print(
    describeToken(
      orThrow(await withRepository(options, (repository) => revokeToken(repository, OPERATOR, id))),
    ),
  );
}

function describeToken({ id, name, scopes, domain, expiresAt, revokedAt }: Token): string {
  return [
    id,
    quote(name),
    scopes.join(','),
    ...(domain === undefined ? [] : [`domain ${quote(domain)}`]),
    ...(expiresAt === undefined ? [] : [`until ${formatInstant(expiresAt)}`]),
    ...(revokedAt === undefined ? [] : [`revoked ${formatInstant(revokedAt)}`]),
  ].join('  ');
}
