import { isMapping } from '../../model/schema/values.js';
import { ACTIONS } from '../../model/vocabulary.js';
import {
  currentCheckpoint,
  findAuditEntry,
  listAuditEntries,
  proveConsistency,
  proveInclusion,
} from '../../services/audit.js';
import { type AuditEntry, contentOf } from '../../store/audit/entries.js';
import { fromEnum, toEnum } from '../enums.js';
import type { AuditReason, Resolvers } from '../generated/schema.js';
import { firstOf, numberAfter, type Ordering, pageSize } from '../paging.js';

/** Resolves a field to the part of the leaf that has its name. The schema checks the part's type. */
function part<Value>(name: string): (entry: AuditEntry) => Value | undefined {
  return (entry) => contentOf(entry)[name] as Value | undefined;
}

export const auditResolvers: Resolvers = {
  Query: {
    async auditLog(_, args, { repository, caller }) {
      const size = pageSize(args, repository.limits);
      const ordering: Ordering<AuditEntry> = { name: args.orderBy, keyOf: ({ index }) => String(index) };
      const filter = {
        from: args.from ?? undefined,
        until: args.until ?? undefined,
        kind: fromEnum(args.kind),
        actor: args.actor ?? undefined,
        dataProduct: args.dataProduct ?? undefined,
        purpose: args.purpose ?? undefined,
        permitted: args.permitted ?? undefined,
        dataSubject: args.dataSubject ?? undefined,
      };
      const newestFirst = args.orderBy === 'NEWEST_FIRST';
      const page = { newestFirst, after: numberAfter(args, ordering.name), most: size + 1 };
      const entries = await listAuditEntries(repository, caller, filter, page);
      return firstOf(entries, size, ordering, (entry) => entry);
    },
    auditEntry: (_, { index }, { repository, caller }) => findAuditEntry(repository, caller, index),
    auditCheckpoint: (_, __, { repository, caller }) => currentCheckpoint(repository, caller),
    auditInclusionProof: (_, { index, size }, { repository, caller }) =>
      proveInclusion(repository, caller, index, size),
    auditConsistencyProof: (_, { fromSize, toSize }, { repository, caller }) =>
      proveConsistency(repository, caller, fromSize, toSize),
  },
  AuditEntry: {
    kind: ({ kind }) => toEnum(kind),
    caller: part('caller'),
    actor: part('actor'),
    dataProduct: part('dataProduct'),
    purpose: part('purpose'),
    action(entry) {
      const { request } = contentOf(entry);
      return toEnum(ACTIONS.find((action) => isMapping(request) && request.action === action));
    },
    pseudonym: part('pseudonym'),
    permitted: part('permitted'),
    reasons: (entry) => part<AuditReason[]>('reasons')(entry) ?? [],
    maskedFields: (entry) => part<string[]>('maskedFields')(entry) ?? [],
    modelRevision: part('modelRevision'),
    content: contentOf,
  },
};
