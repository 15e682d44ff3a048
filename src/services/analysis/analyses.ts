import { layOut } from '../../diagrams/layout/layout.js';
import { render } from '../../diagrams/svg/render.js';
import { writeExport } from '../../formats/write.js';
import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { writeReport } from '../../reports/reports.js';
import { findVainEnforcements } from '../../verify/analysis/enforcement.js';
import { overridesOf } from '../../verify/analysis/overrides.js';
import { reachOf } from '../../verify/analysis/reach.js';
import { provePolicies } from '../../verify/evidence.js';
import { accessChange } from '../../verify/impact/access-change.js';
import { weakeningsOf } from '../../verify/impact/weakening.js';
import { Memory } from '../../verify/sets/memory.js';

/** It lasts as long as the thread, so that the proof of a changed model costs what the change reaches. */
const memory = new Memory();

/** The work that can take long. Arguments and results are plain data, since they cross threads. */
export const ANALYSES = {
  provePolicies: (model: Model, now: Instant) => provePolicies(model, now, memory),
  findVainEnforcements,
  accessChange: (before: Model, after: Model, now: Instant) =>
    accessChange(before, after, now, undefined, memory),
  weakeningsOf,
  reachOf,
  overridesOf,
  writeReport,
  writeExport,
  layOut,
  render,
};

export type Analyses = typeof ANALYSES;

export function runAnalysis(name: keyof Analyses, args: unknown[]): unknown {
  return (ANALYSES[name] as (...args: unknown[]) => unknown)(...args);
}
