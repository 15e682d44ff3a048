export type Value = string | number | boolean | Value[] | Set<Value> | { [field: string]: Value };

const LINE = 100;

/** A TLA+ expression: an array is a sequence, and an object a record. */
export function expression(value: Value, indent = ''): string {
  if (typeof value === 'string') return `"${plain(value)}"`;
  if (typeof value !== 'object') return String(value).toUpperCase();
  const inner = `${indent}  `;
  const [open, parts, close] =
    value instanceof Set
      ? ['{', [...value].map((each) => expression(each, inner)), '}']
      : Array.isArray(value)
        ? ['<<', value.map((each) => expression(each, inner)), '>>']
        : ['[', Object.entries(value).map(([field, each]) => `${field} |-> ${expression(each, inner)}`), ']'];
  const line = parts.join(', ');
  return line.length + inner.length < LINE && !line.includes('\n')
    ? `${open}${line}${close}`
    : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** TLA+ is ASCII, and a row of dashes is syntax. Anything doubtful becomes %XXXX, so different ids stay different. */
function plain(text: string): string {
  return text.replace(
    /[^\w .:/@-]|(?<=-)-/g,
    (unit) => `%${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );
}
