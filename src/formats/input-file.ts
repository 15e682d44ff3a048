/** A file, or an uploaded document, of any format. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** It was come across, in a folder or beside another file, rather than named. */
  found?: boolean;
}

/** A file of any size, or standard input, which can be read once. */
export interface InputStream {
  name: string;
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}
