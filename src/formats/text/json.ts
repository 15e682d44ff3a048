import { isMapping } from '../../model/schema/values.js';
/** JSON as the commands print it: indented, and with null for what is absent. */
export function jsonText(value: object): string {
  return `${JSON.stringify(value, (_, part) => part ?? null, 2)}\n`;
}

/** The JSON object in some text; undefined for any other text. The parser's message is dropped, since it would quote the text. */
export function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isMapping(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
