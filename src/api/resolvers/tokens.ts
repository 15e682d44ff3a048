import { createToken, listTokens, revokeToken } from '../../services/tokens.js';
import type { Resolvers } from '../generated/schema.js';
import { unpack } from '../user-errors.js';

export const tokenResolvers: Resolvers = {
  Query: {
    caller: (_, __, { caller }) => caller,
    tokens: (_, __, { repository, caller }) => listTokens(repository, caller),
  },
  Mutation: {
    async tokenCreate(_, { input: { name, scopes, domain, expiresAt } }, { repository, caller }) {
      const request = {
        name,
        scopes: [...scopes],
        domain: domain ?? undefined,
        expiresAt: expiresAt ?? undefined,
      };
      const { value, userErrors } = unpack(await createToken(repository, caller, request));
      return { ...value, userErrors };
    },
    async tokenRevoke(_, { input }, { repository, caller }) {
      const { value, userErrors } = unpack(await revokeToken(repository, caller, input.id));
      return { token: value, userErrors };
    },
  },
};
