import { count } from '../model/text.js';
import type { Copy } from '../store/copy/fill.js';
import { EXIT, print, warn } from './terminal.js';

/** A damaged log is still copied, since it may be evidence. */
export function reportCopy({ location, log }: Copy): void {
  print(`Wrote ${location}.`);
  print(`Its audit log has ${count(log.size, 'entry')} and the root of the original: ${log.rootHash}`);
  if (log.findings.length > 0)
    warnAsFinding('The audit log is damaged, in the original too. "fpcm audit verify" says where.');
}

/** The copy was made, but someone must look at it. */
export function warnAsFinding(message: string): void {
  warn([{ message }]);
  process.exitCode = EXIT.findings;
}
