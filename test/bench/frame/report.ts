import { isDeepStrictEqual } from 'node:util';

/** A quick run uses small sizes. It shows that each benchmark runs and agrees, and judges no target. */
export const QUICK = process.argv.includes('--quick');

export const sized = (full, quick) => (QUICK ? quick : full);

/** Three significant digits. */
export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/**
 * Adds a row to the table. The ratio is `ours / baseline`, and `against` names the baseline. `atLeast` or
 * `atMost` bounds the ratio or, where there is no baseline, our figure itself.
 */
export function report({ what, unit, ours, baseline, against, atLeast, atMost }) {
  const isRatio = baseline !== undefined;
  const judged = isRatio ? ours / baseline : ours;
  if (!Number.isFinite(judged)) throw new Error(`${what}: ${ours} against ${baseline} is no measurement.`);
  const bound = atLeast ?? atMost;
  const isMet = judged >= (atLeast ?? -Infinity) && judged <= (atMost ?? Infinity);
  const sign = atLeast === undefined ? '≤' : '≥';
  const row = {
    what,
    ours: `${figure(ours)} ${unit}`,
    baseline: isRatio ? `${figure(baseline)} ${unit} (${against})` : '',
    ratio: isRatio ? figure(judged) : '',
    target: bound === undefined ? '' : `${sign} ${bound.toLocaleString('en')}${isRatio ? '' : ` ${unit}`}`,
    result: bound === undefined || QUICK ? '' : isMet ? 'met' : 'missed',
  };
  console.error(`  ${Object.values(row).filter(Boolean).join(' | ')}`);
  process.send?.(row);
}

/** Throws unless all contenders gave the same answers. Takes each one's answers under its name. */
export function agree(answers) {
  const [[first, expected], ...others] = Object.entries(answers);
  for (const [name, given] of others) {
    if (isDeepStrictEqual(given, expected)) continue;
    const at = Array.isArray(expected)
      ? expected.findIndex((answer, index) => !isDeepStrictEqual(answer, given[index]))
      : -1;
    const [one, other] = [expected, given].map((all) =>
      JSON.stringify(at < 0 ? all : all[at])?.slice(0, 300),
    );
    throw new Error(
      `${first} and ${name} disagree${at < 0 ? '' : ` on answer ${at}`}: ${one} against ${other}.`,
    );
  }
}
