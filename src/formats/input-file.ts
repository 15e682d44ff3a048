/** A file, or an uploaded document, of any format. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}
