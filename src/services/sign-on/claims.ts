import type { JWTPayload } from 'jose';
import type { Model } from '../../model/model.js';
import { isMapping } from '../../model/schema/values.js';
import { isUsableId } from '../../policy/request.js';
import { SCOPES, type Scope } from '../../store/tokens.js';
import type { Caller } from '../caller.js';
import type { SignOnSettings } from './settings.js';

const EVERY_DOMAIN = '*';
const CHANGING: readonly Scope[] = ['EDIT', 'GOVERN', 'ADMIN'];

/**
 * The caller that verified claims describe. The right to change the model needs one declared domain,
 * or `*` for all: a claim that is missing, unknown or ambiguous must never untie a token.
 */
export function callerFromClaims(
  claims: JWTPayload,
  settings: SignOnSettings,
  model: Model,
): Caller | undefined {
  if (!isUsableId(claims.sub)) return undefined;
  const name = claimAt(claims, settings.nameClaim);
  const given = claimAt(claims, settings.scopeClaim);
  const values: unknown[] = typeof given === 'string' ? wordsOf(given, settings) : [given].flat();
  const granted = values.flatMap((value) => settings.scopes.get(value as string) ?? []);

  const [domain, ...others] = domainsNamed(claims, settings);
  const isTied = others.length === 0 && typeof domain === 'string' && model.domains.has(domain);
  const mayChange = isTied || (others.length === 0 && domain === EVERY_DOMAIN);
  return {
    id: `oidc:${claims.sub}`,
    name: isUsableId(name) ? name : claims.sub,
    scopes: SCOPES.filter((scope) => granted.includes(scope) && (mayChange || !CHANGING.includes(scope))),
    domain: isTied ? domain : undefined,
  };
}

/** OAuth puts its scopes in one text. In any other claim a space may be part of a group's name. */
function wordsOf(text: string, { scopeClaim }: SignOnSettings): string[] {
  return scopeClaim === 'scope' || scopeClaim === 'scp' ? text.split(' ') : [text];
}

function domainsNamed(claims: JWTPayload, { domainClaim, domains }: SignOnSettings): Set<unknown> {
  const values: unknown[] = [claimAt(claims, domainClaim)].flat();
  return new Set(domains ? values.flatMap((value) => domains.get(value as string) ?? []) : values);
}

/** A claim by its whole name, which may be a URL, or else by a dotted path such as `realm_access.roles`. */
function claimAt(claims: JWTPayload, name: string): unknown {
  const own = (value: unknown, key: string): unknown =>
    isMapping(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return own(claims, name) ?? name.split('.').reduce<unknown>(own, claims);
}
