import { LIMITS, type Limits } from '../model/limits.js';
import { ProblemError } from '../model/problem.js';
import { quote } from '../model/text.js';

export function limitsFromEnvironment(): Limits {
  const entries = Object.entries(LIMITS).map(([name, { setting, default: fallback }]) => {
    const value = process.env[setting];
    if (!value) return [name, fallback];
    if (/^[1-9]\d{0,14}$/.test(value)) return [name, Number(value)];
    throw new ProblemError({
      code: 'INVALID',
      message: `${setting} takes a whole number above 0, not ${quote(value)}.`,
    });
  });
  return Object.fromEntries(entries) as Limits;
}
