import { exportDataSubject } from '../../services/subject-rights/document.js';
import { eraseDataSubject } from '../../services/subject-rights/erase.js';
import {
  readIdentity,
  readSubjectAudiences,
  readSubjectEntries,
  readSubjectTasks,
  type TaskPart,
} from '../../services/subject-rights/held.js';
import type { ReleasedAudience } from '../../store/audiences/membership.js';
import type { AuditEntry } from '../../store/audit/entries.js';
import type { Resolvers } from '../generated/schema.js';
import { firstOf, numberAfter, numberKey, type Ordering, pageOf, pageSize } from '../paging.js';
import { unpack } from '../user-errors.js';

const AS_LOGGED: Ordering<AuditEntry> = { name: 'subject-entries', keyOf: ({ index }) => numberKey(index) };
const AS_STARTED: Ordering<TaskPart> = { name: 'subject-tasks', keyOf: ({ number }) => numberKey(number) };
const AS_RELEASED: Ordering<ReleasedAudience> = {
  name: 'subject-audiences',
  keyOf: ({ auditIndex }) => numberKey(auditIndex),
};

export const subjectRightsResolvers: Resolvers = {
  Mutation: {
    async dataSubjectErase(_, { input }, { repository, caller }) {
      const { value, userErrors } = unpack(await eraseDataSubject(repository, caller, input.id));
      const { auditIndex, warnings = [] } = value ?? {};
      return { erased: auditIndex !== undefined, auditIndex, warnings, userErrors };
    },
  },
  DataSubject: {
    pseudonym: async ({ id }, _, { repository, caller }) =>
      (await readIdentity(repository, caller, id)).pseudonym,
    erasedAt: async ({ id }, _, { repository, caller }) =>
      (await readIdentity(repository, caller, id)).erasedAt,
    async decisions({ id }, args, { repository, caller }) {
      const size = pageSize(args, repository.limits);
      const page = { newestFirst: false, after: numberAfter(args, AS_LOGGED.name), most: size + 1 };
      const entries = await readSubjectEntries(
        repository,
        caller,
        { dataSubject: id, kind: 'decision' },
        page,
      );
      return firstOf(entries, size, AS_LOGGED, (entry) => entry);
    },
    tasks: async ({ id }, args, { repository, caller }) =>
      pageOf(
        await readSubjectTasks(repository, caller, id),
        AS_STARTED,
        args,
        repository.limits,
        (part) => part,
      ),
    audiences: async ({ id }, args, { repository, caller }) =>
      pageOf(
        await readSubjectAudiences(repository, caller, id),
        AS_RELEASED,
        args,
        repository.limits,
        (audience) => audience,
      ),
    export: ({ id }, _, { repository, caller }) => exportDataSubject(repository, caller, id),
  },
};
