import { SaxesParser } from 'saxes';
import { type Limits, limitExceeded } from '../../model/limits.js';
import { type Problem, ProblemError } from '../../model/problem.js';

export interface XmlNode {
  /** Without the prefix of the root, if it has that. */
  tag: string;
  /** By their names as written. */
  attributes: Record<string, string | undefined>;
  children: XmlNode[];
  text: string;
  line: number;
}

export interface XmlFormat {
  name: string;
  /** Whether what is inside a node is of no interest. It is checked, but never held in memory. */
  isOpaque(node: XmlNode): boolean;
}

const STEP = 64 * 1024;

/** The tree of an XML file, or nothing if `formatOf` does not know its root. Throws a `ProblemError`. */
export function parseXml<Format extends XmlFormat>(
  file: string,
  text: string,
  limits: Limits,
  formatOf: (root: XmlNode, namespace: string) => Format | undefined,
): { root: XmlNode; format: Format } | undefined {
  // Space before the declaration is against the standard, and common after a copy and paste.
  const start = Math.max(text.search(/\S/), 0);
  const linesBefore = text.slice(0, start).split('\n').length - 1;
  const parser = new SaxesParser();
  const open: XmlNode[] = [];
  let root: XmlNode | undefined;
  let format: Format | undefined;
  let prefix = '';
  let line = 1;
  let opaqueDepth = 0;
  let doctypeLine: number | undefined;

  const fail = (problem: Problem): void => {
    if (root && !format) return;
    throw new ProblemError({ file, line: parser.line + linesBefore, ...problem });
  };
  parser.on('error', (error) => {
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, '');
    const message = `This ${format ? `${format.name} ` : ''}file is not well-formed XML: ${cause}.`;
    fail({ code: 'INVALID', message, column: Math.max(parser.column, 1) });
  });
  parser.on('doctype', () => {
    doctypeLine = parser.line + linesBefore;
  });
  parser.on('opentagstart', () => {
    line = parser.line + linesBefore;
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length + opaqueDepth > limits.nesting) fail(limitExceeded('nesting', limits));
    if (opaqueDepth > 0) {
      opaqueDepth++;
      return;
    }
    if (!root) prefix = name.slice(0, name.indexOf(':') + 1);
    const tag = name.startsWith(prefix) ? name.slice(prefix.length) : name;
    const node: XmlNode = { tag, attributes, children: [], text: '', line };
    if (!root) {
      root = node;
      format = formatOf(node, attributes[prefix ? `xmlns:${prefix.slice(0, -1)}` : 'xmlns'] ?? '');
      if (doctypeLine !== undefined) {
        const message = `This ${format?.name} file has a DTD, which is never read. Remove its <!DOCTYPE …>.`;
        fail({ code: 'INVALID', message, line: doctypeLine });
      }
    }
    open.at(-1)?.children.push(node);
    if (format?.isOpaque(node) ?? true) opaqueDepth = 1;
    else open.push(node);
  });
  parser.on('closetag', () => {
    if (opaqueDepth > 0) opaqueDepth--;
    else open.pop();
  });
  const addText = (part: string): void => {
    const node = open.at(-1);
    if (node && opaqueDepth === 0 && node.children.length === 0) node.text += part;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);

  for (let at = start; at < text.length && (format || !root); at += STEP)
    parser.write(text.slice(at, at + STEP));
  parser.close();
  return root && format && { root, format };
}

export function childrenOf(node: XmlNode, ...tags: string[]): XmlNode[] {
  return node.children.filter((child) => tags.includes(child.tag));
}

/** The `xsi:type` without its prefix, whichever prefix stands for `xsi`. */
export function schemaTypeOf({ attributes }: XmlNode): string | undefined {
  const name = Object.keys(attributes).find((each) => each.endsWith(':type') && !each.startsWith('xmlns'));
  return name === undefined ? undefined : attributes[name]?.split(':').at(-1)?.trim();
}
