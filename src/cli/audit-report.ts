import { count } from '../model/text.js';
import type { Verification } from '../store/audit/verification.js';

/** The findings; or, if there are none, exactly how much that proves. */
export function describeVerification(result: Verification): string {
  const { findings, unlistedFindings, size, rootHash } = result;
  if (findings.length === 0)
    return [`Verified ${count(size, 'entry')}, with the root ${rootHash}`, ...extentOf(result)].join('\n');
  return [
    ...findings.map(({ kind, message }) => `${kind.padEnd(10)}  ${message}`),
    ...(unlistedFindings > 0 ? [`… and ${count(unlistedFindings, 'more finding')}.`] : []),
    `The log does not verify: ${count(findings.length + unlistedFindings, 'finding')} in ${count(size, 'entry')}.`,
  ].join('\n');
}

const SIGNATURES = {
  GIVEN_KEY: 'The export is signed with a key that you gave, so nobody without that key has changed it.',
  OWN_KEY:
    'Its signature was checked only with the key inside it. That shows up damage, but whoever rewrote the export could have put in a key of their own: give one that you trust with --verifier-key.',
};

function extentOf({ size, checkpointed, signedBy }: Verification): string[] {
  const lines = signedBy ? [SIGNATURES[signedBy]] : [];
  if (checkpointed === 0) {
    lines.push(
      'The log was compared with no earlier state, so it could have been cut short, or rewritten together with its hashes. To rule that out, give an earlier --checkpoint.',
    );
  } else {
    const rest =
      size > checkpointed
        ? ` No earlier checkpoint covers the ${count(size - checkpointed, 'entry')} since.`
        : '';
    lines.push(
      `Up to entry ${checkpointed - 1}, the log is as it was at the checkpoint that you gave.${rest}`,
    );
  }
  return lines;
}
