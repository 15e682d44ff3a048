import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Values that wait on disk, to be read back in order. */
export interface Spool<Value> {
  add(value: Value): Promise<void>;
  values(): AsyncIterable<Value>;
}

/** The file is private, and has no name while it is in use, so not even a crash leaves personal data behind. */
export async function withSpool<Value>(work: (spool: Spool<Value>) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'fpcm-'));
  const file = await open(join(folder, 'spool'), 'a+', 0o600);
  const remove = (): Promise<void> => rm(folder, { recursive: true, force: true });
  const lengths: number[] = [];
  try {
    // Windows may refuse while the file is open.
    await remove().catch(() => undefined);
    await work({
      async add(value) {
        const bytes = Buffer.from(JSON.stringify(value));
        lengths.push(bytes.length);
        await file.appendFile(bytes);
      },
      async *values() {
        let position = 0;
        for (const length of lengths) {
          const { buffer } = await file.read(Buffer.alloc(length), 0, length, position);
          position += length;
          yield JSON.parse(buffer.toString());
        }
      },
    });
  } finally {
    await file.close();
    await remove();
  }
}
