import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { ProblemError } from '../../model/problem.js';
import { quote } from '../../model/text.js';
import type { InputFile } from '../input-file.js';
import { type DecodedText, decodeText, openingOf, wideEncodingOf } from '../text/decode.js';

/** The text of an XML file. What its bytes prove outranks its declaration, which editors leave as it was. */
export function decodeXml(file: InputFile): DecodedText {
  const { name, bytes } = file;
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(openingOf(bytes))?.[1];
  if (declared === undefined || /^(utf|ucs|(us-)?ascii)/i.test(declared) || wideEncodingOf(bytes)) {
    return decodeText(file);
  }
  if (!isAscii(bytes) && isUtf8(bytes)) {
    const warning = `This file declares ${quote(declared)}, but its bytes are UTF-8, and were read as such.`;
    return { ...decodeText(file), warning };
  }
  // Windows tools write curly quotes and the euro sign in what they call Latin-1.
  const encoding: string = /^(iso-?8859-1|latin-?1)$/i.test(declared) ? 'windows-1252' : declared;
  if (iconv.encodingExists(encoding)) return { text: iconv.decode(Buffer.from(bytes), encoding) };
  const message = `This XML declares the unknown encoding ${quote(declared)}. Save it as UTF-8.`;
  throw new ProblemError({ code: 'INVALID', file: name, line: 1, message });
}
