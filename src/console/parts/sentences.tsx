import type { ReactNode } from 'react';
import { number } from '../words/text.js';

const MOST = 50;

export function Sentences({ of }: { of: readonly string[] }): ReactNode {
  const distinct = [...new Set(of)];
  if (distinct.length === 1) return <p>{distinct[0]}</p>;
  return (
    <ul className="sentences">
      {distinct.slice(0, MOST).map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
      {distinct.length > MOST && <li>And {number(distinct.length - MOST)} more.</li>}
    </ul>
  );
}
