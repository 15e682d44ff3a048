import { type CSSProperties, type ReactNode, useMemo } from 'react';
import { Link } from 'wouter';
import { Status } from '../parts/status.js';
import { Scroller } from '../parts/table.js';
import { type Box, type Drawing, layOut, type Rectangle } from './layout.js';

interface Props {
  label: string;
  drawing: Drawing;
  /** A heading for each column. */
  heads?: readonly string[];
}

/** Boxes are ordinary links over a picture of the arrows. Both stretch sideways to fit, while text keeps its size. */
export function Diagram({ label, drawing, heads }: Props): ReactNode {
  const { width, height, boxes, bands, arrows } = useMemo(() => layOut(drawing), [drawing]);
  const share = (length: number): string => `${(100 * length) / width}%`;
  const place = (at: Rectangle): CSSProperties => ({
    left: share(at.left),
    width: share(at.width),
    top: at.top,
    height: at.height,
  });
  return (
    <Scroller label={label}>
      <div className="diagram" style={{ minWidth: width * 0.82, maxWidth: width * 1.3 }}>
        {heads && (
          <div className="heads" aria-hidden="true">
            {heads.map((head) => (
              <span key={head}>{head}</span>
            ))}
          </div>
        )}
        <div className="canvas" style={{ height }}>
          {bands.map((band) => (
            <div key={band.name} className="band" style={place(band)} aria-hidden="true">
              {band.name}
            </div>
          ))}
          <svg viewBox={`0 0 ${width} ${height}`} preserveAspectRatio="none" aria-hidden="true">
            {arrows.map(({ path, broken }) => (
              <path key={path} d={path} className={broken ? 'broken' : undefined} />
            ))}
          </svg>
          {boxes.map((box) => (
            <BoxAt key={box.key} box={box} style={place(box)} />
          ))}
        </div>
      </div>
    </Scroller>
  );
}

function BoxAt({ box, style }: { box: Box; style: CSSProperties }): ReactNode {
  const { title, caption, look, href, kind, band } = box;
  const shared = {
    className: `box ${kind ?? ''} ${title ? '' : `verdict ${look?.tone}`}`,
    style,
    title: [title, caption].filter(Boolean).join(' · '),
  };
  const content = (
    <>
      {title && <span className="title">{title}</span>}
      {band && <span className="unseen">{band}</span>}
      {look ? <Status {...look} /> : caption && <small>{caption}</small>}
    </>
  );
  return href ? (
    <Link href={href} {...shared}>
      {content}
    </Link>
  ) : (
    <div {...shared}>{content}</div>
  );
}
