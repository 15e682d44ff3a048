import type { Gap } from './gaps.js';
import type { Level } from './levels.js';
import { meanScore, type Score } from './score.js';

export interface Summary extends Score {
  requirementCount: number;
  levelCounts: Record<Level, number>;
  /** A waived gap counts as waived, whatever its severity. */
  gapCounts: { error: number; warning: number; waived: number };
}

export function summarise(
  requirements: readonly (Score & { level: Level })[],
  gaps: readonly Gap[],
): Summary {
  const levelCounts = { UNMAPPED: 0, MAPPED: 0, FORMALISED: 0, VERIFIED: 0 };
  for (const { level } of requirements) levelCounts[level]++;
  const gapCounts = { error: 0, warning: 0, waived: 0 };
  for (const gap of gaps) gapCounts[gap.waiver ? 'waived' : gap.severity]++;
  return { ...meanScore(requirements), requirementCount: requirements.length, levelCounts, gapCounts };
}
