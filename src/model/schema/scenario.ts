import { z } from 'zod';
import { ACTIONS, REASON_CODES } from '../vocabulary.js';
import {
  choice,
  described,
  flag,
  id,
  ids,
  list,
  mapping,
  openMapping,
  period,
  setOf,
  time,
} from './values.js';

const consent = mapping({
  kind: choice(['grant', 'withdraw']),
  dataSubject: id,
  purpose: id.optional(),
  dataProduct: id.optional(),
  occurredAt: time.optional(),
  expiresAt: time.optional(),
});

const request = mapping({
  actor: id,
  role: id.optional(),
  actorDomain: id.optional(),
  dataProduct: id,
  purpose: id,
  action: choice(ACTIONS).default('read'),
  dataSubject: id.optional(),
  jurisdiction: id.optional(),
  collectedAt: time.optional(),
  attributes: openMapping(z.record(z.string(), id)).optional(),
});

const step = mapping({
  consent: consent.optional(),
  request: request.optional(),
  advance: period.optional(),
  expect: mapping({
    permitted: flag.optional(),
    reasons: setOf(choice(REASON_CODES)).optional(),
    maskedFields: setOf(id).optional(),
  }).optional(),
});

export const scenario = mapping({
  id,
  ...described,
  requirements: ids.describe('The requirements that it is evidence for.'),
  start: time.describe('Where its fixed clock starts.'),
  steps: list(step),
});
