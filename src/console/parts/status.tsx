import {
  Circle,
  CircleCheck,
  CircleDashed,
  CircleX,
  Info,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import type { ReactNode } from 'react';

export const TONE_ICONS = {
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleX,
  info: Info,
  plain: Circle,
  missing: CircleDashed,
};
export type Tone = keyof typeof TONE_ICONS;

/** A status is always a word and a shape as well as a colour. */
export interface Look {
  label: string;
  tone: Tone;
  icon?: LucideIcon;
}

export function Status({ label, tone, icon, pill }: Look & { pill?: boolean }): ReactNode {
  const Icon = icon ?? TONE_ICONS[tone];
  return (
    <span className={`status ${tone}${pill ? ' pill' : ''}`}>
      <Icon />
      {label}
    </span>
  );
}
