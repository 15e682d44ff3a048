/** `LEGAL_OBLIGATION`, `legal-obligation` or `ApplicationComponent`, as words. */
export function words(constant: string): string {
  const text = constant
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_-]/g, ' ')
    .toLowerCase();
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function number(value: number): string {
  return value.toLocaleString('en');
}

export function plural(noun: string): string {
  return `${noun.replace(/(?<![aeiou])y$/, 'ie')}s`;
}

export function count(value: number, noun: string): string {
  return `${number(value)} ${value === 1 ? noun : plural(noun)}`;
}

/** Rounded down, as in the reports, so that it never claims a band that the score has not reached. */
export function figure(score: number): string {
  return (Math.floor(score * 10 + 1e-9) / 10).toFixed(1);
}

export function listed(
  items: readonly string[],
  type: 'conjunction' | 'disjunction' = 'conjunction',
): string {
  return new Intl.ListFormat('en-GB', { type }).format(items);
}

export function names(items: readonly { name: string }[]): string {
  return items.map(({ name }) => name).join(', ');
}
