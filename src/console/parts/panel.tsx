import type { ReactNode } from 'react';

interface Props {
  title: ReactNode;
  note?: ReactNode;
  aside?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, note, aside, children }: Props): ReactNode {
  return (
    <section className="panel">
      <div className="panel-head">
        <div>
          <h2>{title}</h2>
          {note && <p className="muted">{note}</p>}
        </div>
        {aside}
      </div>
      {children}
    </section>
  );
}
