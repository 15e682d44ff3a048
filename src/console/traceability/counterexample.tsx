import type { ReactNode } from 'react';

export function Counterexample({
  verdict,
}: {
  verdict: { explanation: string; counterexample: string[] | null };
}): ReactNode {
  const steps = verdict.counterexample?.map((text, position) => ({ text, position }));
  return (
    <>
      <p>{verdict.explanation}</p>
      {steps && (
        <ol className="steps">
          {steps.map(({ text, position }) => (
            <li key={position}>{text}</li>
          ))}
        </ol>
      )}
    </>
  );
}
