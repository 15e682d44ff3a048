/** What XML 1.0 cannot hold, even as a character reference. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function isXmlText(text: string): boolean {
  return text.search(FORBIDDEN) < 0;
}

/** With a replacement character for each that XML cannot hold. */
export function toXmlText(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd');
}

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const reference = (char: string): string => NAMED[char] ?? `&#${char.charCodeAt(0)};`;

export function escapeText(text: string): string {
  return toXmlText(text).replace(/[&<>\r]/g, reference);
}

export function escapeAttribute(text: string): string {
  return toXmlText(text).replace(/[&<>"\t\n\r]/g, reference);
}
