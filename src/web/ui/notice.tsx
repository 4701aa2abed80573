import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './icon.js';

/** Each tone has its own icon as well as its color, for people who cannot tell the colors apart. */
export type Tone = 'good' | 'warn' | 'bad' | 'plain';

interface Props {
  tone: Tone;
  children: ComponentChildren;
}

export function Notice({ tone, children }: Props): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon name={tone} />
      <div>{children}</div>
    </div>
  );
}

export function Badge({ tone, children }: Props): VNode {
  return (
    <span class={`badge ${tone}`}>
      <Icon name={tone} />
      {children}
    </span>
  );
}
