import type { Model } from '../../model/model.js';
import { ProblemError } from '../../model/problem.js';
import { quote } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import { consentProblems, type SourcedConsent } from '../../policy/consent-input.js';
import type { DateOrder } from '../tables/dates.js';
import { type ConsentRecord, kindOf } from './columns.js';
import { type Span, timeReader } from './times.js';

/** A valid event; or why the record is none; or undefined, while the order of day and month is open. */
type Reading = SourcedConsent | string | undefined;

interface EventReader {
  read(record: ConsentRecord): Reading;
  /** Once all are read: takes the order that the file's own dates show, or throws. Then read the open records again. */
  settleOrder(): DateOrder | undefined;
}

const AMBIGUOUS = Symbol('ambiguous');

export function eventReader(file: string, model: Model, now: Instant, given?: DateOrder): EventReader {
  const readTime = timeReader();
  const shownAt: Partial<Record<DateOrder, number>> = {};
  let order = given;
  let firstOpen: { line: number; text: string } | undefined;

  function spanOf(text: string | undefined, line: number): Span | string | typeof AMBIGUOUS | undefined {
    if (text === undefined) return undefined;
    const readings = readTime(text);
    const { dmy, mdy } = readings;
    if (!dmy && !mdy)
      return `${quote(text)} is not a date. Write it like 2026-01-31 or 2026-01-31T09:30:00Z.`;
    if (order) return readings[order] ?? `${quote(text)} is not a date in the order ${order}.`;
    if (!dmy || !mdy) shownAt[dmy ? 'dmy' : 'mdy'] ??= line;
    else if (dmy.first !== mdy.first) {
      firstOpen ??= { line, text };
      return AMBIGUOUS;
    }
    return dmy ?? mdy;
  }

  function read({ line, values, fault }: ConsentRecord): Reading {
    if (fault) return fault;
    const kind = kindOf(values.kind ?? '');
    // Not quoted: in a row whose cells have slipped, this is where the data subject's id lands.
    if (!kind) return 'The kind must be grant or withdraw, or a word for one such as opt-in or revoked.';
    const { dataSubject = '', purpose, dataProduct, source, evidence } = values;
    if (purpose !== undefined && !model.purposes.has(purpose) && model.purposes.has(dataSubject))
      return 'The data subject and the purpose seem to have changed places.';
    const occurred = spanOf(values.occurredAt, line);
    const expires = spanOf(values.expiresAt, line);
    if (typeof occurred === 'string') return `occurredAt: ${occurred}`;
    if (typeof expires === 'string') return `expiresAt: ${expires}`;
    if (occurred === AMBIGUOUS || expires === AMBIGUOUS) return undefined;

    const [occurredAt, expiresAt] = [occurred?.first, expires?.last];
    const event = { kind, dataSubject, purpose, dataProduct, occurredAt, expiresAt, source, evidence };
    const problems = consentProblems(model, event, now);
    if (problems.length > 0) return problems.map(({ message }) => message).join(' ');
    // The end of today is still to come: such a withdrawal takes effect at its commit.
    if (kind === 'withdraw') event.occurredAt = occurred?.last;
    return event;
  }

  function settleOrder(): DateOrder | undefined {
    if (!firstOpen) return undefined;
    const { dmy, mdy } = shownAt;
    if ((dmy === undefined) !== (mdy === undefined)) {
      order = dmy === undefined ? 'mdy' : 'dmy';
      return order;
    }
    const cause =
      dmy === undefined
        ? 'no date in the file shows which comes first'
        : `line ${dmy} has the day first while line ${mdy} has the month first`;
    const message = `${quote(firstOpen.text)} is ambiguous: day and month are never guessed, and ${cause}. Give --date-order dmy or --date-order mdy.`;
    throw new ProblemError({ code: 'INVALID', file, line: firstOpen.line, message });
  }

  return { read, settleOrder };
}
