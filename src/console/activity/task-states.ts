import { Archive, CirclePlay, CircleStop } from 'lucide-react';
import type { TaskState } from '../generated/operations.js';
import type { Look } from '../parts/status.js';

/** The states of a task that has left off, or never began. */
export const OVER = {
  CONSENT_REVOKED: { label: 'Stopped', tone: 'warn', icon: CircleStop },
  ACCESS_DENIED: { label: 'Denied', tone: 'bad' },
  ARCHIVED_OR_DELETED: { label: 'Ended', tone: 'plain', icon: Archive },
} satisfies Partial<Record<TaskState, Look>>;

export const TASK_STATES: Record<TaskState, Look> = {
  ...OVER,
  PRIVACY_ENFORCED: { label: 'Running', tone: 'good', icon: CirclePlay },
  DATA_COLLECTED: { label: 'Not started', tone: 'plain' },
  CONSENT_VALIDATION: { label: 'Being decided', tone: 'plain' },
};
