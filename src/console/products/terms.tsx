import type { ReactNode } from 'react';
import type { LawfulBasis, TermsFragment } from '../generated/operations.js';
import { Status } from '../parts/status.js';
import { names } from '../words/text.js';
import { day, period } from '../words/time.js';

export const BASES: Record<LawfulBasis, { label: string }> = {
  CONSENT: { label: 'Consent' },
  LEGITIMATE_INTERESTS: { label: 'Legitimate interests' },
  PUBLIC_TASK: { label: 'Public task' },
  CONTRACT: { label: 'Contract' },
  LEGAL_OBLIGATION: { label: 'Legal obligation' },
  VITAL_INTERESTS: { label: 'Vital interests' },
};

export function kindOfData({ personalData, anonymised }: TermsFragment): string {
  if (personalData) return 'Personal';
  return anonymised ? 'Anonymised' : 'Not personal';
}

export function Retention({ retention, personalData }: TermsFragment): ReactNode {
  if (!retention) return personalData ? <Status label="Missing" tone="missing" /> : 'No limit';
  const { until } = retention;
  if (!retention.period) return until && `Until ${day(until)}`;
  return `${period(retention.period)}${until ? `, at most until ${day(until)}` : ''}`;
}

/** Grouped by lawful basis. Data that is not personal needs none. */
export function Purposes({ allowedPurposes, personalData }: TermsFragment): ReactNode {
  if (allowedPurposes.length === 0) return <Status label="Missing" tone="missing" />;
  if (!personalData) return names(allowedPurposes.map(({ purpose }) => purpose));
  return Object.entries(BASES).map(([basis, { label }]) => {
    const purposes = allowedPurposes
      .filter((allowed) => allowed.basis === basis)
      .map(({ purpose }) => purpose);
    return (
      purposes.length > 0 && (
        <p key={basis}>
          {names(purposes)} <span className="tag">{label}</span>
        </p>
      )
    );
  });
}
