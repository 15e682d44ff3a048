import { type Event, parseEvents, YAMLException } from 'js-yaml';

/** Each mend parses the text again, so there is a bound on the characters parsed in all. */
const MOST_PARSED = 64 * 1024 * 1024;
/** A longer run of lines is a quote or bracket that was never closed. */
const LONGEST_RUN = 30;

/**
 * The events of YAML text, and the text that they point into. The standard wants the further lines of a quoted
 * value or a bracketed list indented; most tools do not, and real files rely on that. Space there means nothing,
 * so it is added. If the text still fails, the first complaint is thrown.
 */
export function eventsOf(original: string, maxDepth: number): { text: string; events: Event[] } {
  let text = original;
  let first: unknown;
  let [parsed, run, lastLine] = [0, 0, -1];
  for (;;) {
    try {
      return { text, events: parseEvents(text, { maxDepth }) };
    } catch (error) {
      first ??= error;
      if (!(error instanceof YAMLException) || error.reason !== 'deficient indentation' || !error.mark)
        throw first;
      const { position, line } = error.mark;
      parsed += position;
      run = line - lastLine <= 1 ? run + 1 : 0;
      lastLine = line;
      if (parsed > MOST_PARSED || run > LONGEST_RUN) throw first;
      const start = text.lastIndexOf('\n', position - 1) + 1;
      const above = text.slice(text.lastIndexOf('\n', start - 2) + 1, start);
      text = text.slice(0, start) + ' '.repeat(above.search(/[^ -]|$/) + 1) + text.slice(start);
    }
  }
}
