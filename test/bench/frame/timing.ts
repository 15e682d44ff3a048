/** The result of some work, with the seconds it took by the clock and of this process's CPU. */
export async function timed(work) {
  const [started, before] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return { result, seconds: (performance.now() - started) / 1000, cpu: (user + system) / 1e6 };
}

export function percentile(values, share) {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values) => percentile(values, 0.5);

/**
 * The median of what `measure(contender, turn)` gives, for each contender. They take turns, so that a
 * machine whose speed drifts slows them all alike.
 */
export async function mediansInTurns(contenders, turns, measure) {
  const figures = contenders.map(() => []);
  for (let turn = 0; turn < turns; turn++)
    for (const [index, contender] of contenders.entries())
      figures[index].push(await measure(contender, turn));
  return figures.map(median);
}
