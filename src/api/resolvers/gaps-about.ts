import { gapsAbout } from '../../coverage/coverage.js';
import type { GapParent } from '../parents.js';
import { allViewed, type Viewed } from '../viewed.js';

/** The resolver of `gaps` for one sort of subject. */
export function gapsOfSubject(
  subjects: Parameters<typeof gapsAbout>[1],
): (subject: Viewed<{ id: string }>) => Promise<GapParent[]> {
  return async ({ view, id }) => allViewed(view, gapsAbout(await view.readCoverage(), subjects, id));
}
