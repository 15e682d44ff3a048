/** JSON as the commands print it: indented, and with null for what is absent. */
export function jsonText(value: object): string {
  return `${JSON.stringify(value, (_, part) => part ?? null, 2)}\n`;
}
