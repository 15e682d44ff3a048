import type { SourcedConsent } from '../../policy/consent-input.js';
import { requireScope } from '../../services/caller.js';
import { readConsentEvents, readConsentStates, recordConsent } from '../../services/consent.js';
import type { RecordedConsent } from '../../store/consent/history.js';
import { fromEnum, toEnum } from '../enums.js';
import type { ConsentEventInput, Resolvers } from '../generated/schema.js';
import { numberKey, type Ordering, pageOf } from '../paging.js';
import { unpack } from '../user-errors.js';

/** Added to an instant, which can be before 1970, to make it positive. */
const TEN_THOUSAND_YEARS = 10_000 * 365 * 86_400_000;

const AS_THEY_TOOK_EFFECT: Ordering<RecordedConsent> = {
  name: 'consent',
  keyOf: ({ occurredAt, number }) => numberKey(occurredAt + TEN_THOUSAND_YEARS) + numberKey(number),
};

function consentOf(input: ConsentEventInput): SourcedConsent {
  return {
    kind: fromEnum(input.kind),
    dataSubject: input.dataSubject,
    purpose: input.purpose ?? undefined,
    dataProduct: input.dataProduct ?? undefined,
    occurredAt: input.occurredAt ?? undefined,
    expiresAt: input.expiresAt ?? undefined,
    source: input.source ?? undefined,
    evidence: input.evidence ?? undefined,
  };
}

export const consentResolvers: Resolvers = {
  Query: {
    dataSubject(_, { id }, { caller }) {
      requireScope(caller, 'CONSENT');
      return { id };
    },
  },
  Mutation: {
    async consentRecord(_, { input }, { repository, caller }) {
      const outcome = await recordConsent(repository, caller, input.events.map(consentOf));
      const { value = [], userErrors } = unpack(outcome, ['input', 'events']);
      return { receipts: value, userErrors };
    },
  },
  DataSubject: {
    consent: ({ id }, { dataProduct, at }, { repository, caller }) =>
      readConsentStates(repository, caller, id, {
        dataProduct: dataProduct ?? undefined,
        at: at ?? undefined,
      }),
    consentEvents: async ({ id }, args, { repository, caller }) =>
      pageOf(
        await readConsentEvents(repository, caller, id),
        AS_THEY_TOOK_EFFECT,
        args,
        repository.limits,
        (event) => event,
      ),
  },
  ConsentState: {
    status: ({ status }) => toEnum(status),
    occurredAt: ({ event }) => event.occurredAt,
    expiresAt: ({ event }) => event.expiresAt,
  },
  ConsentEvent: { kind: ({ kind }) => toEnum(kind) },
};
