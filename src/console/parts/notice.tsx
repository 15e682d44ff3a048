import type { ReactNode } from 'react';
import { TONE_ICONS, type Tone } from './status.js';

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon />
      <div>{children}</div>
    </div>
  );
}
