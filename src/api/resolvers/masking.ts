import { maskRecords } from '../../services/masking.js';
import { fromEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { unpack } from '../user-errors.js';
import { accessRequestOf } from './decisions.js';

export const maskingResolvers: Resolvers = {
  Mutation: {
    async recordsMask(_, { input }, { repository, caller }) {
      const request = accessRequestOf(input.request);
      const outcome = await maskRecords(
        repository,
        caller,
        request,
        input.records,
        fromEnum(input.method) ?? 'redact',
      );
      const { value, userErrors } = unpack(outcome, ['input', 'records']);
      return { decision: value?.decision, records: value?.records ?? [], userErrors };
    },
  },
};
