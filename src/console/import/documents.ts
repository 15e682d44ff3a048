import type { DocumentInput } from '../generated/operations.js';

/** Sent as bytes, so that the server tells the format and the encoding. */
export function documentOf(file: File): Promise<DocumentInput> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve({ name: file.name, content: String(reader.result).split(';base64,')[1] ?? '', base64: true });
    reader.onerror = () =>
      reject(new Error(`“${file.name}” cannot be read. If it is a folder, choose the files in it.`));
    reader.readAsDataURL(file);
  });
}
