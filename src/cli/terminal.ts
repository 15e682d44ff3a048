import { describeProblem, type Place } from '../model/problem.js';

export const EXIT = { fine: 0, findings: 1, badInput: 2 } as const;

/** Spells out control characters, so that a user's text cannot move the cursor or recolour the screen. */
function printable(text: string): string {
  return text.replace(
    /(?![\n\t])\p{Cc}/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A result for people, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** A result for programs, on standard output exactly as it is. */
export function emit(content: string | Uint8Array): void {
  process.stdout.write(content);
}

/** Progress and errors, on standard error. */
export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function warn(warnings: readonly (Place & { message: string })[]): void {
  for (const warning of warnings) tell(`warning: ${describeProblem(warning)}`);
}
