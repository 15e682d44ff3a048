import { invalidInput, type ProblemError } from '../../model/problem.js';
import { isMapping } from '../../model/schema/values.js';
import { quote } from '../../model/text.js';
import { SCOPES, type Scope } from '../../store/tokens.js';

export interface SignOnSettings {
  issuer: string;
  audience: string;
  /** Left out, the issuer's discovery document gives it. */
  keysUrl?: string;
  algorithms: string[];
  nameClaim: string;
  scopeClaim: string;
  /** The scopes that each value of the scope claim gives. */
  scopes: ReadonlyMap<string, readonly Scope[]>;
  domainClaim: string;
  /** The domain that each value of the domain claim stands for. Left out, the values are the domains' ids. */
  domains?: ReadonlyMap<string, readonly string[]>;
}

/** Only those with a public key: with a shared one, whoever can check a token can also make one. */
const ALGORITHMS = 'RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 ES512 EdDSA Ed25519'.split(' ');

function invalid(name: string, complaint: string): ProblemError {
  return invalidInput(`FPCM_OIDC_${name} ${complaint}`);
}

/** Undefined if no FPCM_OIDC_ setting is given. */
export function signOnSettings(environment: Record<string, string | undefined>): SignOnSettings | undefined {
  if (!Object.entries(environment).some(([name, value]) => name.startsWith('FPCM_OIDC_') && value))
    return undefined;
  const setting = (name: string): string | undefined => environment[`FPCM_OIDC_${name}`]?.trim() || undefined;
  const [issuer, audience, keysUrl] = [setting('ISSUER'), setting('AUDIENCE'), setting('JWKS_URL')];
  if (!issuer || !audience) throw invalid(issuer ? 'AUDIENCE' : 'ISSUER', 'is needed for single sign-on.');
  if (!isSafeUrl(keysUrl ?? issuer))
    throw invalid(keysUrl ? 'JWKS_URL' : 'ISSUER', 'must be an https address, or an http one on loopback.');
  const algorithms = setting('ALGORITHMS')?.split(/[\s,]+/) ?? ALGORITHMS;
  const scopes =
    tableOf('SCOPES', setting('SCOPES')) ??
    new Map(SCOPES.map((scope) => [`fpcm:${scope.toLowerCase()}`, [scope]]));
  requireAmong('ALGORITHMS', algorithms, ALGORITHMS);
  requireAmong('SCOPES', [...scopes.values()].flat(), SCOPES);
  return {
    issuer,
    audience,
    keysUrl,
    algorithms,
    nameClaim: setting('NAME_CLAIM') ?? 'sub',
    scopeClaim: setting('SCOPE_CLAIM') ?? 'scope',
    scopes: scopes as Map<string, Scope[]>,
    domainClaim: setting('DOMAIN_CLAIM') ?? 'fpcm_domain',
    domains: tableOf('DOMAINS', setting('DOMAINS')),
  };
}

/** Whoever can alter the keys on their way can sign in as anyone. */
export function isSafeUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname } = new URL(text);
  return (
    protocol === 'https:' || (protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname))
  );
}

function requireAmong(name: string, values: readonly string[], known: readonly string[]): void {
  const unknown = values.find((value) => !known.includes(value));
  if (unknown !== undefined)
    throw invalid(name, `names ${quote(unknown)}, but takes only ${known.join(', ')}.`);
}

function tableOf(name: string, text: string | undefined): Map<string, string[]> | undefined {
  if (text === undefined) return undefined;
  const refusal = invalid(name, 'takes a JSON object, whose values are text or lists of text.');
  let table: unknown;
  try {
    table = JSON.parse(text);
  } catch {
    throw refusal;
  }
  if (
    !isMapping(table) ||
    !Object.values(table)
      .flat()
      .every((value) => typeof value === 'string')
  )
    throw refusal;
  return new Map(Object.entries(table).map(([key, values]) => [key, [values].flat() as string[]]));
}
