/** A Cedar string literal. Characters that do not print are spelled out, so that a reader sees what Cedar does. */
export function text(value: string): string {
  const escaped = value
    .replace(/["\\]/g, '\\$&')
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
  return `"${escaped}"`;
}

export function entity(type: string, id: string): string {
  return `${type}::${text(id)}`;
}

/** An expression that looks in a set. The validator refuses an empty one, and nothing is in it. */
export function withSet(members: readonly string[], expression: (set: string) => string): string {
  return members.length === 0 ? 'false' : expression(`[${members.join(', ')}]`);
}

export function and(parts: readonly string[]): string {
  return joined(parts, '&&', 'true', 'false');
}

export function or(parts: readonly string[]): string {
  return joined(parts, '||', 'false', 'true');
}

export function negated(part: string): string {
  if (part === 'true' || part === 'false') return String(part === 'false');
  return `!(${part})`;
}

function joined(parts: readonly string[], operator: string, neutral: string, decisive: string): string {
  if (parts.includes(decisive)) return decisive;
  const left = parts.filter((part) => part !== neutral);
  return left.length < 2 ? (left[0] ?? neutral) : `(${left.join(` ${operator} `)})`;
}

/** A policy that applies when all of `when` hold and none of `unless` does. */
export function policy(
  effect: string,
  id: string,
  when: readonly string[],
  unless: readonly string[],
): string {
  const clauses = [
    ...when.filter((part) => part !== 'true').map((part) => `when { ${part} }`),
    ...unless.filter((part) => part !== 'false').map((part) => `unless { ${part} }`),
  ];
  return `${[`@id(${text(id)})`, `${effect} (principal, action, resource)`, ...clauses].join('\n')};\n`;
}
