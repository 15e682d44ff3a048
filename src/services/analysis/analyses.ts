import { gatherEvidence } from '../../verify/evidence.js';

/** The pure work that can take long. Arguments and results are plain data, since they cross threads. */
export const ANALYSES = { gatherEvidence };

export type Analyses = typeof ANALYSES;

export function runAnalysis(name: keyof Analyses, args: unknown[]): unknown {
  return (ANALYSES[name] as (...args: unknown[]) => unknown)(...args);
}
